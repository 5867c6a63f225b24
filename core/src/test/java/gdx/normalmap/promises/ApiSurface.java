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

/** Lists what a program can rely on in core, one fact a line. Run it on a release's jar to record that release. */
public final class ApiSurface {
    private static final int PROMISED = Modifier.PUBLIC | Modifier.PROTECTED;
    private static final int SHOWN = PROMISED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private ApiSurface() {}

    public static void main(String[] arguments) throws Exception {
        try (JarFile jar = new JarFile(arguments[0])) {
            for (String name : jar.stream().map(JarEntry::getName).sorted().toList()) {
                if (!name.endsWith(".class") || name.contains("/internal/")) continue;
                of(name.replace(".class", "").replace('/', '.'), false).forEach(System.out::println);
            }
        }
    }

    /** With {@code inherited}, a member that has moved up to a superclass still counts. */
    static Set<String> of(String className, boolean inherited) throws ClassNotFoundException {
        Class<?> type = Class.forName(className, false, ApiSurface.class.getClassLoader());
        Set<String> facts = new TreeSet<>();
        if (!isVisible(type)) return facts;
        facts.add("is " + Modifier.toString(type.getModifiers() & (SHOWN | Modifier.INTERFACE)));
        if (type.isInterface()) facts.add("must implement " + abstractMethods(type));
        for (Class<?> above = type; above != null && above != Object.class; above = above.getSuperclass()) {
            if (above != type && isVisible(above)) facts.add("is a " + above.getName());
            addInterfaces(above, facts);
            if (above == type || inherited) addMembers(above, facts);
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            add(constructor, signature(constructor), facts);
        }
        return facts.stream().map(fact -> className + " " + fact).collect(Collectors.toCollection(TreeSet::new));
    }

    private static void addInterfaces(Class<?> type, Set<String> facts) {
        for (Class<?> face : type.getInterfaces()) {
            facts.add("is a " + face.getName());
            addInterfaces(face, facts);
        }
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
