package gdx.normalmap.promises;

import com.badlogic.gdx.utils.Null;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what a program can rely on in core, one fact a line. Run it on a release's jar to record that release. */
public final class ApiSurface {
    private static final int PROMISED = Modifier.PUBLIC | Modifier.PROTECTED;
    private static final int SHOWN = PROMISED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private ApiSurface() {}

    public static void main(String[] arguments) throws Exception {
        try (JarFile jar = new JarFile(arguments[0])) {
            for (String name : jar.stream().map(JarEntry::getName).sorted().toList()) {
                if (!name.endsWith(".class") || name.contains("/internal/")) continue;
                Set<String> facts = of(name.replace(".class", "").replace('/', '.'), "gdx.normalmap.");
                // No program can reach a protected member of a final class.
                if (facts.stream().anyMatch(fact -> fact.matches(".* is public.* final"))) {
                    facts.removeIf(fact -> fact.contains(" has protected "));
                }
                facts.forEach(System.out::println);
            }
        }
    }

    /**
     * Inherited members count as the class's own. A fact that names an internal type is no promise, and is left out.
     *
     * @param owners the prefix of the supertypes whose members are listed. A record leaves out libGDX's, which vary
     */
    static Set<String> of(String className, String owners) throws ClassNotFoundException {
        Class<?> type = Class.forName(className, false, ApiSurface.class.getClassLoader());
        Set<String> facts = new TreeSet<>();
        if (!isVisible(type)) return facts;
        facts.add("is " + Modifier.toString(type.getModifiers() & (SHOWN | Modifier.INTERFACE)));
        if (type.isInterface()) facts.add("must implement " + abstractMethods(type));
        for (Class<?> above : withSupertypes(type).toList()) {
            if (above != type && isVisible(above)) facts.add("is a " + above.getName());
            if (above.getName().startsWith(owners)) addMembers(above, facts);
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            add(constructor, signature(constructor), facts);
        }
        return facts.stream()
                .filter(fact -> !fact.contains(".internal."))
                .map(fact -> className + " " + fact)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<Class<?>> withSupertypes(@Null Class<?> type) {
        if (type == null || type == Object.class) return Stream.empty();
        Stream<Class<?>> parents = Stream.concat(Stream.of(type.getInterfaces()), Stream.of(type.getSuperclass()));
        return Stream.concat(Stream.of(type), parents.flatMap(ApiSurface::withSupertypes));
    }

    private static void addMembers(Class<?> type, Set<String> facts) {
        for (Field field : type.getDeclaredFields()) {
            add(field, field.getGenericType().getTypeName() + " " + field.getName(), facts);
        }
        for (Method method : type.getDeclaredMethods()) {
            add(
                    method,
                    method.getGenericReturnType().getTypeName() + " " + method.getName() + signature(method),
                    facts);
        }
    }

    private static void add(Member member, String text, Set<String> facts) {
        if ((member.getModifiers() & PROMISED) == 0 || member.isSynthetic()) return;
        facts.add("has " + Modifier.toString(member.getModifiers() & SHOWN) + " " + text);
    }

    private static String signature(Executable executable) {
        return Arrays.stream(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static long abstractMethods(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .count();
    }

    private static boolean isVisible(@Null Class<?> type) {
        return type == null || (type.getModifiers() & PROMISED) != 0 && isVisible(type.getEnclosingClass());
    }
}
