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
 * Draws an environment map behind a scene. Render it in a ModelBatch with any provider, or add it to the renderable
 * providers of gdx-gltf's SceneManager. It casts no shadow, takes no fog, and is not seen by an orthographic camera.
 *
 * <p>Make it and dispose it on the rendering thread. It owns its texture and its shader, and not the map.
 */
public final class Sky implements RenderableProvider, Disposable {
    /** A batch draws opaque things from near to far, so at this distance the sky fills only what they have left. */
    private static final float SORTING_DISTANCE = 1e9f;

    private final Renderable triangle = new Renderable();
    private final Texture texture;
    private final SkyShader shader;

    /**
     * Reads the map's files again, at their own sharpness: up to 4,096 texels round a panorama, or 2,048 across a face.
     * The sky keeps its sun. It follows the attribute's rotation and intensity, and the config's tone mapping and
     * dither, as they change.
     *
     * @throws gdx.normalmap.BadInputException if a file has gone since the map was made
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
