package cvmp.sim.release;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a program may rely on in a public class, as lines of text. It uses the JDK alone, so that
 * {@code bin/list-signatures} can run this file against the classes of any commit.
 */
public final class Signatures {
    static final String OPEN = "can be extended";

    /** The one kind of line that breaks a program when it is added, and not when it is taken away. */
    static final String REQUIRED = "requires ";

    static final String INDENT = "  ";

    private Signatures() {}

    /** Prints the public classes in these folders, which must be on the class path. */
    public static void main(String[] folders) throws IOException, ClassNotFoundException {
        SortedSet<String> names = new TreeSet<>();
        for (String folder : folders) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                files.map(file -> Path.of(folder).relativize(file).toString())
                        .filter(file -> file.endsWith(".class"))
                        .forEach(file ->
                                names.add(file.replaceFirst("\\.class$", "").replace('/', '.')));
            }
        }
        for (String name : names) {
            Class<?> type = load(name);
            if (isOffered(type)) {
                System.out.println(name);
                of(type, false).forEach(line -> System.out.println(INDENT + line));
            }
        }
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Signatures.class.getClassLoader());
    }

    static boolean isOffered(Class<?> type) {
        return isOffered(type, type.getModifiers())
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static boolean isOffered(AnnotatedElement element, int modifiers) {
        return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
                && Arrays.stream(element.getDeclaredAnnotations())
                        .noneMatch(
                                mark -> mark.toString().matches("@org\\.apiguardian\\.api\\.API.*status=INTERNAL.*"));
    }

    /** With {@code inherited}, a member also counts where a class of the JDK provides it. */
    static SortedSet<String> of(Class<?> type, boolean inherited) {
        SortedSet<String> lines = new TreeSet<>();
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        lines.add("is " + kind + list(" <", type.getTypeParameters(), ">"));
        List<Constructor<?>> constructors = offered(type.getDeclaredConstructors());
        boolean open = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || !constructors.isEmpty());
        if (open) {
            lines.add(OPEN);
        }
        String making = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
        constructors.forEach(each -> lines.add(modifiers(each, false) + making + parameters(each)));
        for (Class<?> from : lineage(type)) {
            if (from != type && from != Object.class && isOffered(from)) {
                lines.add("is a " + from.getName());
            }
            if (inherited || from.getName().startsWith("cvmp.")) {
                for (Field field : offered(from.getDeclaredFields())) {
                    lines.add(modifiers(field, true) + name(field.getGenericType()) + " " + field.getName());
                }
                offered(from.getDeclaredMethods()).forEach(method -> lines.add(describe(method, open)));
            }
        }
        // One that is marked internal has to be written all the same.
        Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> open && Modifier.isAbstract(method.getModifiers()))
                .forEach(method -> lines.add(REQUIRED + describe(method, true)));
        return lines;
    }

    private static <T extends Member & AnnotatedElement> List<T> offered(T[] members) {
        return Arrays.stream(members)
                .filter(member -> !member.isSynthetic() && isOffered(member, member.getModifiers()))
                .toList();
    }

    private static Set<Class<?>> lineage(Class<?> type) {
        Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
        List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null) {
            parents.add(type.getSuperclass());
        }
        parents.forEach(parent -> all.addAll(lineage(parent)));
        return all;
    }

    private static String describe(Method method, boolean open) {
        return modifiers(method, open) + name(method.getGenericReturnType()) + " " + method.getName()
                + parameters(method);
    }

    private static String modifiers(Member member, boolean finalMatters) {
        int shown = Modifier.PROTECTED | Modifier.STATIC | (finalMatters ? Modifier.FINAL : 0);
        String words = Modifier.toString(member.getModifiers() & shown);
        return words.isEmpty() ? "" : words + " ";
    }

    private static String parameters(Executable executable) {
        Type[] checked = Arrays.stream(executable.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type))
                .sorted((a, b) -> a.getName().compareTo(b.getName()))
                .toArray(Type[]::new);
        return "(" + list("", executable.getGenericParameterTypes(), executable.isVarArgs() ? "..." : "") + ")"
                + list(" throws ", checked, "");
    }

    private static String list(String before, Type[] types, String after) {
        return types.length == 0
                ? ""
                : Arrays.stream(types).map(Signatures::name).collect(joining(", ", before, after));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    }
}
