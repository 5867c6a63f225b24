package gdx.normalmap.bench;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.util.LinkedHashMap;
import java.util.Map;

/** The features of relief whose cost is measured. */
final class ReliefFeatures {
    private ReliefFeatures() {}

    /** The name of each row, and what it sets on a glossy material with a normal map. */
    static Map<String, Attribute> features(Texture normals) {
        Picture map = Pictures.read(FileKinds.asset("bricks_n.png"));
        NormalToHeight converter = new NormalToHeight();
        converter.wrap = true;
        float depth = converter.convert(map, map);
        Texture heights = Pictures.texture(map);
        Map<String, Attribute> features = new LinkedHashMap<>();
        features.put("parallax", new HeightMapAttribute(heights, depth));
        features.put("parallax and its shadows", new HeightMapAttribute(heights, depth).shadows(true));
        features.put("a detail map", new SurfaceMapAttribute(SurfaceMapAttribute.Detail, normals).tiling(4));
        features.put("triplanar maps", new NormalMapAttribute().triplanar(1.4f));
        features.put("specular anti-aliasing", new NormalMapAttribute().specularAntialiasing(true));
        return features;
    }
}
