package gdx.normalmap.internal.platform;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.utils.Array;

/**
 * The bits of attributes that are known by their aliases alone. A process has only 64 bits, so none is taken for a
 * class that the game never loads; and gdx-gltf's attributes are read without a dependency on it.
 */
public final class LazyAttributeType {
    private static final Array<LazyAttributeType> ALL = new Array<>();
    private static long seen;

    /** 0 until one of the aliases has been registered. */
    public long bits;

    private final String[] aliases;

    /** {@code aliases} has a space between each two. */
    public LazyAttributeType(String aliases) {
        this.aliases = aliases.split(" ");
        ALL.add(this);
        look();
    }

    /** Looks the aliases up again if the mask has a bit that is new. */
    static void notice(long mask) {
        if ((mask & ~seen) == 0) return;
        seen |= mask;
        for (int i = 0; i < ALL.size; i++) ALL.get(i).look();
    }

    private void look() {
        for (String alias : aliases) bits |= Attribute.getAttributeType(alias);
    }
}
