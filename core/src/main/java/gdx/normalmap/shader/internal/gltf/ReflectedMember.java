package gdx.normalmap.shader.internal.gltf;

import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.reflect.ClassReflection;
import com.badlogic.gdx.utils.reflect.Field;
import com.badlogic.gdx.utils.reflect.Method;
import com.badlogic.gdx.utils.reflect.ReflectionException;

/** A public field or method of a class that core does not depend on, found by reflection once for each class. */
final class ReflectedMember {
    private static final Object[] NO_ARGUMENTS = {};
    private static final Object ABSENT = new Object();

    private final String name;
    private final boolean method;
    private final ObjectMap<Class<?>, Object> members = new ObjectMap<>();

    private ReflectedMember(String name, boolean method) {
        this.name = name;
        this.method = method;
    }

    static ReflectedMember field(String name) {
        return new ReflectedMember(name, false);
    }

    /** Refers to a method without parameters. */
    static ReflectedMember method(String name) {
        return new ReflectedMember(name, true);
    }

    boolean isIn(Object owner) {
        return find(owner.getClass()) != ABSENT;
    }

    /** Reads the field, or calls the method. Null if the owner has no such member. */
    @Null
    Object get(Object owner) {
        Object member = find(owner.getClass());
        if (member == ABSENT) return null;
        try {
            return method ? ((Method) member).invoke(owner, NO_ARGUMENTS) : ((Field) member).get(owner);
        } catch (ReflectionException e) {
            members.put(owner.getClass(), ABSENT);
            return null;
        }
    }

    private Object find(Class<?> type) {
        Object member = members.get(type);
        if (member == null) {
            member = ABSENT;
            for (Class<?> above = type; above != null && member == ABSENT; above = above.getSuperclass()) {
                member = findIn(above);
            }
            members.put(type, member);
        }
        return member;
    }

    /**
     * Returns the member or {@link #ABSENT}. GWT throws for a class without reflection data, and TeaVM returns null for
     * a missing field.
     */
    private Object findIn(Class<?> type) {
        try {
            Object member = method ? ClassReflection.getMethod(type, name) : ClassReflection.getField(type, name);
            return member != null ? member : ABSENT;
        } catch (ReflectionException | RuntimeException e) {
            return ABSENT;
        }
    }
}
