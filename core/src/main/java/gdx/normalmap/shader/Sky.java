package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Pool;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.internal.radiance.RadianceAtlas;
import gdx.normalmap.internal.radiance.SkyTexture;

/**
 * Draws an environment map as the background of a scene. Render the sky in a ModelBatch with any provider, or add it to
 * the renderable providers of gdx-gltf's SceneManager. The sky casts no shadow, is not fogged, and is not drawn under
 * an orthographic camera.
 *
 * <p>Make and dispose the sky on the rendering thread. It owns its texture and its shader, but not the environment map.
 */
public final class Sky implements RenderableProvider, Disposable {
    /**
     * ModelBatch sorts opaque renderables from near to far. At this distance the sky is drawn last, and so is shaded
     * only in the pixels that the scene has left empty.
     */
    private static final float SORTING_DISTANCE = 1e9f;

    private final Renderable triangle = new Renderable();
    private final Texture texture;
    private final SkyShader shader;

    /**
     * Creates a sky by reading the environment map's files again at their own resolution, up to 4,096 texels wide for a
     * panorama or 2,048 for a cube face. The sun stays in the sky's image. Later changes to the attribute's rotation
     * and intensity, and to the config's tone mapping and dither, take effect.
     *
     * @throws gdx.normalmap.BadInputException if a file has been removed since the map was made
     */
    public Sky(EnvironmentMapAttribute surroundings, NormalMapConfig config) {
        SkyTexture image = new SkyTexture(RadianceAtlas.of(surroundings.map));
        texture = new Texture(image);
        texture.setFilter(TextureFilter.Linear, TextureFilter.Linear);
        boolean canRepeat = MathUtils.isPowerOfTwo(image.getWidth()) && MathUtils.isPowerOfTwo(image.getHeight());
        texture.setWrap(
                canRepeat && !image.isCube() ? TextureWrap.Repeat : TextureWrap.ClampToEdge, TextureWrap.ClampToEdge);
        Mesh mesh = new Mesh(true, 3, 0, VertexAttribute.Position());
        mesh.setVertices(new float[] {-1, -1, 0, 3, -1, 0, -1, 3, 0});
        triangle.meshPart.set("sky", mesh, 0, 3, GL20.GL_TRIANGLES);
        triangle.material = new Material("sky", TextureAttribute.createDiffuse(texture), surroundings);
        shader = new SkyShader(triangle, config);
        shader.init();
    }

    @Override
    public void getRenderables(Array<Renderable> renderables, Pool<Renderable> pool) {
        Renderable renderable = pool.obtain().set(triangle);
        renderable.worldTransform.setToTranslation(0, SORTING_DISTANCE, 0);
        renderable.shader = shader;
        renderables.add(renderable);
    }

    @Override
    public void dispose() {
        shader.dispose();
        triangle.meshPart.mesh.dispose();
        texture.dispose();
    }
}
