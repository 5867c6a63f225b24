package gdx.normalmap.internal.platform;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.utils.Array;

/**
 * A mask of attribute types that are looked up by alias, and never registered from here. libGDX has only 64 attribute
 * type bits, so none should be spent on a class that the game never loads. Looking up by alias also lets gdx-gltf's
 * attributes be read without a dependency on that library.
 */
public final class LazyAttributeType {
    private static final Array<LazyAttributeType> ALL = new Array<>();
    private static long seen;

    /** The type bits of the aliases that have been registered so far; 0 if none has. */
    public long bits;

    private final String[] aliases;

    /** @param aliases one or more attribute aliases, separated by spaces */
    public LazyAttributeType(String aliases) {
        this.aliases = aliases.split(" ");
        ALL.add(this);
        lookUp();
    }

    /** Looks up every instance's aliases again if {@code mask} has an attribute type that has not been seen before. */
    static void refresh(long mask) {
        if ((mask & ~seen) == 0) return;
        seen |= mask;
        for (int i = 0; i < ALL.size; i++) ALL.get(i).lookUp();
    }

    private void lookUp() {
        for (String alias : aliases) bits |= Attribute.getAttributeType(alias);
    }
}
