package gdx.normalmap.desktop.tools;

import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.SpriteNames;
import gdx.normalmap.maps.Picture;
import java.nio.file.Path;

/** The kinds of map that can be packed into extra atlas pages, each with the same layout as the colour page. */
enum MapLayer {
    NORMAL(MapNames.Kind.NORMAL, MapNames.NORMAL_SUFFIX, Picture.FLAT),
    EMISSIVE(MapNames.Kind.EMISSION, SpriteNames.EMISSIVE_SUFFIX, 0xFF),
    SPECULAR(MapNames.Kind.SPECULAR, SpriteNames.SPECULAR_SUFFIX, 0xFF);

    final MapNames.Kind kind;

    /** The RGBA8888 value that fills the region of a sprite without a map of this kind. */
    final int blank;

    private final String suffix;

    MapLayer(MapNames.Kind kind, String suffix, int blank) {
        this.kind = kind;
        this.suffix = suffix;
        this.blank = blank;
    }

    Path pageBeside(Path colors) {
        return FileKinds.sibling(colors, FileKinds.stem(colors) + suffix + ".png");
    }
}
