package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import java.util.Set;

/** Switches one material's parallax, height-map shadows and detail map on and off, cheaply enough for every frame. */
public final class ReliefSwitch {
    private final Material material;
    private final @Null HeightMapAttribute heights;
    private final @Null SurfaceMapAttribute detail;
    private final float ownDepth;
    private final boolean ownWriteDepth;

    public ReliefSwitch(Material material) {
        this.material = material;
        heights = material.get(TextureAttribute.Bump) instanceof HeightMapAttribute map ? map : null;
        detail = (SurfaceMapAttribute) material.get(SurfaceMapAttribute.Detail);
        ownDepth = heights == null ? 0 : heights.depth;
        ownWriteDepth = heights != null && heights.writeDepth;
    }

    /** Sets the depth of the height map. NaN restores the material's original depth. */
    public void setDepth(float depth) {
        if (heights != null) heights.depth = Float.isNaN(depth) ? ownDepth : depth;
    }

    /** Sets whether parallax writes to the depth buffer. Null restores the material's original choice. */
    public void setWriteDepth(@Null Boolean writeDepth) {
        if (heights != null) heights.writeDepth = writeDepth != null ? writeDepth : ownWriteDepth;
    }

    void configure(Settings.Layers layers) {
        setWriteDepth(layers.writeDepth());
        setDepth(layers.depth());
        if (detail != null) detail.tiling(layers.tiling()).amount(layers.strength());
    }

    /** Whether the material has the map that the feature needs. */
    public boolean offers(Relief feature) {
        return switch (feature) {
            case PARALLAX, RELIEF_SHADOWS -> heights != null;
            case DETAIL -> detail != null;
            case TRIPLANAR, ANTIALIASING -> true;
        };
    }

    public void show(Set<Relief> on) {
        if (heights != null) show(heights.shadows(on.contains(Relief.RELIEF_SHADOWS)), on.contains(Relief.PARALLAX));
        if (detail != null) show(detail, on.contains(Relief.DETAIL));
    }

    private void show(Attribute attribute, boolean on) {
        if (on == material.has(attribute.type)) return;
        if (on) {
            material.set(attribute);
        } else {
            material.remove(attribute.type);
        }
    }
}
