package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.shader.internal.Stages;
import gdx.normalmap.shader.internal.input.LightScope;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.KeySelector;
import gdx.normalmap.shader.internal.program.MeshBinder;
import gdx.normalmap.sprite.NormalMapBatch;

/**
 * The shader programs for lit sprites, used by {@link NormalMapBatch} or by a game's own batch. The creator must
 * dispose this object, on the rendering thread.
 *
 * <p>Vertices must have the layout of {@link #attributes}. Bind the colour texture to unit 0, and its normal map to
 * unit 1.
 */
public final class SpriteShader implements Disposable {

    private final KeySelector selector;
    private final Programs<NormalMapProgram> programs;

    /**
     * A stand-in renderable for all the sprites in view. Its centre, the middle of the view, is the origin of world
     * space in the GLSL.
     */
    private final Renderable view = new Renderable();

    /** Creates a shader that keeps a reference to {@code config}, not a copy. */
    public SpriteShader(NormalMapConfig config) {
        selector = Stages.forSprites(config, Device.detect());
        programs = new Programs<>(selector, (key, scope) -> new NormalMapProgram(key, selector));
    }

    /**
     * Returns the vertex layout: position (x, y), packed colour, UV, and then the directions in which the texture's
     * right and up point on the sprite, each as an (x, y) of any length.
     */
    public static VertexAttributes attributes() {
        return new VertexAttributes(
                new VertexAttribute(Usage.Position, 2, ShaderProgram.POSITION_ATTRIBUTE),
                VertexAttribute.ColorPacked(),
                VertexAttribute.TexCoords(0),
                new VertexAttribute(Usage.Generic, 4, "a_axes"));
    }

    /**
     * Returns the program for this material and these lights, compiling it if necessary. Also compiles a general
     * program for any other lights.
     */
    public ShaderProgram program(Material material, @Null Environment environment) {
        view.material = material;
        view.environment = environment;
        ShaderProgram program = programs.get(view);
        programs.compile(view, LightScope.ANY_LIGHTS);
        return program;
    }

    /**
     * Binds the program for this material and these lights, sets its uniforms, and returns it. The light grid and any
     * further maps are bound to texture units from 2 upwards.
     */
    public ShaderProgram bind(Matrix4 projection, Matrix4 transform, Material material, @Null Environment environment) {
        findCentre(projection);
        selector.draw.transforms.setView(projection, view.meshPart.center);
        view.material = material;
        view.environment = environment;
        NormalMapProgram program = programs.get(view);
        program.bind();
        program.bindings.bindView(transform, view);
        return program;
    }

    /**
     * Draws the first {@code indices} indices of a mesh as triangles, with a program that is already bound. Unlike a
     * plain {@link Mesh#render}, this also works after a lost GL 3 context has been restored.
     */
    public static void render(Mesh mesh, ShaderProgram program, int indices) {
        MeshBinder.refreshVertexArray(mesh, program);
        mesh.render(program, GL20.GL_TRIANGLES, 0, indices);
    }

    @Override
    public void dispose() {
        programs.dispose();
    }

    /** Finds the point of the plane z = 0 that is in the middle of the view. */
    private void findCentre(Matrix4 projection) {
        float[] m = projection.val;
        float a = m[Matrix4.M00], b = m[Matrix4.M01], c = m[Matrix4.M10], d = m[Matrix4.M11];
        float x = m[Matrix4.M03], y = m[Matrix4.M13];
        float determinant = a * d - b * c;
        float inverse = determinant == 0 ? 0 : 1 / determinant;
        view.meshPart.center.set((b * y - d * x) * inverse, (c * x - a * y) * inverse, 0);
    }
}
