# shellcheck shell=sh
# Shared by the scripts beside it: finds out what is missing, says so, and installs it from Debian.

# A bare system has no locale, and Java would then take file names and output for ASCII.
export LC_ALL=C.UTF-8

missing=

# need PACKAGE [COMMAND]: with a command, any installation that puts it on the path will do.
need() {
    if [ $# -gt 1 ]; then
        (PATH=${JAVA_HOME:+$JAVA_HOME/bin:}${SUMO_HOME:+$SUMO_HOME/bin:}$PATH:/usr/sbin && command -v "$2") >/dev/null && return
    else
        dpkg-query -W -f '${Status}' "$1" 2>/dev/null | grep -q 'ok installed' && return
    fi
    missing="$missing $1"
}

need_build_tools() {
    need default-jdk-headless javac
    need maven mvn
    need sumo sumo
}

need_bench_tools() {
    need mosquitto mosquitto
    need socat socat
    need util-linux setpriv
}

# is_stale FILE FOLDER...: whether the file is absent, or older than a build file or anything in the folders.
is_stale() {
    built=$1
    shift
    [ ! -f "$built" ] || [ -n "$(find pom.xml ./*/pom.xml "$@" -newer "$built" -print -quit)" ]
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_missing() {
    [ -n "$missing" ] || return 0
    echo "Missing:$missing"
    if ! command -v apt-get >/dev/null; then
        echo "This is not a Debian system. Install the equivalents of those packages, then try again." >&2
        exit 1
    fi
    if [ "$(id -u)" != 0 ] && ! command -v sudo >/dev/null; then
        echo "There is no sudo. As root, run 'apt-get update && apt-get install$missing', then try again." >&2
        exit 1
    fi
    echo "Installing with apt-get."
    # One unreachable source need not stop us: the installation says so if a package cannot be had.
    as_root apt-get update -qq </dev/null || true
    # Slim images may lack this folder, and Java's package links its manual pages into it.
    as_root mkdir -p /usr/share/man/man1
    # shellcheck disable=SC2086 # A list of names.
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing </dev/null || {
        echo "That failed. As root, run 'apt-get update && apt-get install$missing', then try again." >&2
        exit 1
    }
    # Debian starts these as services. The tests start their own, so those that we brought are switched off.
    for package in $missing; do
        case $package in
        mosquitto | snmpd)
            if [ -d /run/systemd/system ]; then
                as_root systemctl disable --now "$package"
            else
                as_root service "$package" stop || true
            fi
            ;;
        esac
    done
}
