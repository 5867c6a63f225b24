package gdx.normalmap.sprite;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.maps.MapGroupLayer;
import com.badlogic.gdx.maps.MapLayer;
import com.badlogic.gdx.maps.MapLayers;
import com.badlogic.gdx.maps.MapObject;
import com.badlogic.gdx.maps.objects.TextureMapObject;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapImageLayer;
import com.badlogic.gdx.maps.tiled.TiledMapTile;
import com.badlogic.gdx.maps.tiled.TiledMapTileSet;
import com.badlogic.gdx.maps.tiled.tiles.AnimatedTiledMapTile;
import com.badlogic.gdx.utils.Array;

/** Collects the texture regions that a Tiled map draws. */
final class MapRegions {
    private MapRegions() {}

    /** Returns the regions of the map's tiles, image layers and objects. A region may be listed more than once. */
    static Array<TextureRegion> of(TiledMap map) {
        Array<TextureRegion> regions = new Array<>();
        for (TiledMapTileSet set : map.getTileSets()) {
            for (TiledMapTile tile : set) gather(tile, regions);
        }
        gather(map.getLayers(), regions);
        return regions;
    }

    private static void gather(TiledMapTile tile, Array<TextureRegion> regions) {
        if (!(tile instanceof AnimatedTiledMapTile)) {
            regions.add(tile.getTextureRegion());
            return;
        }
        for (TiledMapTile frame : ((AnimatedTiledMapTile) tile).getFrameTiles()) gather(frame, regions);
    }

    private static void gather(MapLayers layers, Array<TextureRegion> regions) {
        for (MapLayer layer : layers) {
            if (layer instanceof MapGroupLayer) gather(((MapGroupLayer) layer).getLayers(), regions);
            TextureRegion image =
                    layer instanceof TiledMapImageLayer ? ((TiledMapImageLayer) layer).getTextureRegion() : null;
            if (image != null) regions.add(image);
            for (MapObject object : layer.getObjects()) {
                if (object instanceof TextureMapObject) regions.add(((TextureMapObject) object).getTextureRegion());
            }
        }
    }
}
