# shellcheck shell=sh
# Shared by fuzz, mutate and soak, which run test classes outside Maven.

# A bare system has no locale, and Java would then take file names and output for ASCII.
export LC_ALL=C.UTF-8

# compile_tests [MAVEN OPTIONS]: compiles the unit and its tests, and sets $classpath and $java.
# With $also_module set, it compiles that module too.
compile_tests() {
    mvn --quiet --batch-mode -pl "${also_module:-rsu-app}" -am "$@" test-compile \
        dependency:build-classpath -Dmdep.outputFile=target/test.classpath
    classpath=
    for module in ${also_module:-} rsu-app hal v2x-adapter; do
        target=$PWD/$module/target
        classpath=$classpath${classpath:+:}$target/test-classes:$target/classes:$(cat "$target/test.classpath")
    done
    # shellcheck disable=SC2034 # For the caller.
    java=${JAVA_HOME:+$JAVA_HOME/bin/}java
}

is_number() {
    case $1 in '' | *[!0-9]*) return 1 ;; esac
}
