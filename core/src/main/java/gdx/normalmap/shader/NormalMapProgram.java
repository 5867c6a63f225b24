package gdx.normalmap.shader;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.utils.DefaultTextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.TextureBinder;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectIntMap;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.shader.internal.Stages;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.KeySelector;
import gdx.normalmap.shader.internal.program.MeshBinder;
import gdx.normalmap.shader.internal.program.ProgramBinder;
import gdx.normalmap.shader.internal.program.ShaderSource;

/**
 * A {@link ShaderProgram} that draws one kind of mesh and material, for games that call {@link Mesh#render} themselves.
 * The caller disposes the program, which owns no mesh and none of the game's textures. Use it on the rendering thread.
 *
 * <p>The program is compiled for the attributes and the number of lights that it is given. Their values may change
 * freely afterwards, and so may the transform. The variant {@code tangent-light} cannot handle every transform, so
 * {@code vertex} is used in its place. The caller sets the depth test, culling and blending.
 */
public final class NormalMapProgram extends ShaderProgram {
    final ProgramBinder bindings;

    /** Replaces the superclass's cache of uniform locations, which goes stale when a lost GL context is restored. */
    private final ObjectIntMap<String> uniformLocations = new ObjectIntMap<>();

    private boolean located;
    private @Null Standalone standalone;

    /** Compiles for {@code mesh} as triangles, with the default settings. A null environment means unlit. */
    public NormalMapProgram(Mesh mesh, Material material, @Null Environment environment) {
        this(wholeMesh(mesh, material, environment), new NormalMapConfig());
    }

    /** Compiles for the renderable's mesh, material, environment and bones, and keeps references to them. */
    public NormalMapProgram(Renderable renderable, NormalMapConfig config) {
        this(renderable, Stages.forModels(config, false, Device.detect()));
    }

    private NormalMapProgram(Renderable renderable, KeySelector selector) {
        this(selector.selectStandalone(renderable), selector);
        standalone = new Standalone(renderable, selector);
    }

    NormalMapProgram(FeatureKey key, KeySelector selector) {
        this(new ShaderSource(key), new ProgramBinder(key, selector.draw), new HiddenPrepends());
    }

    private NormalMapProgram(ShaderSource source, ProgramBinder bindings, HiddenPrepends prepends) {
        super(source.vertex, source.fragment);
        prepends.restore();
        if (!isCompiled()) {
            if (getHandle() > 0) dispose();
            throw source.failure(getLog());
        }
        this.bindings = bindings;
    }

    /**
     * Binds the program, its textures and all its uniforms. Call {@code mesh.render(program, ...)} next. Textures are
     * bound to units from 1 upwards, and unit 0 is left active.
     */
    public void bind(Camera camera, Matrix4 worldTransform) {
        if (standalone == null) throw new GdxRuntimeException("This program belongs to a batch, which binds it.");
        Renderable renderable = standalone.renderable;
        renderable.worldTransform.set(worldTransform);
        standalone.textures.begin();
        bind();
        bindings.begin(camera);
        bindings.bind(renderable, standalone.textures, null);
        standalone.textures.end();
    }

    @Override
    public void bind() {
        super.bind();
        if (!located) bindings.locate(getHandle());
        located = true;
    }

    @Override
    public int getUniformLocation(String name) {
        int location = uniformLocations.get(name, Integer.MIN_VALUE);
        if (location == Integer.MIN_VALUE) {
            location = Gdx.gl.glGetUniformLocation(getHandle(), name);
            uniformLocations.put(name, location);
        }
        return location;
    }

    @Override
    public int fetchUniformLocation(String name, boolean pedantic) {
        int location = getUniformLocation(name);
        if (location < 0 && pedantic) throw new IllegalArgumentException("The program has no uniform " + name + ".");
        return location;
    }

    @Override
    public void dispose() {
        super.dispose();
        if (standalone != null) standalone.selector.dispose();
    }

    /**
     * Creates the GL program. The superclass calls this before each link: first from its constructor, then after each
     * loss of the GL context. On a relink, the attributes keep their locations and the uniforms are looked up again.
     */
    @Override
    protected int createProgram() {
        int program = super.createProgram();
        String[] attributes = getAttributes();
        if (attributes != null) {
            for (String name : attributes) Gdx.gl.glBindAttribLocation(program, getAttributeLocation(name), name);
            MeshBinder.noteLostContext();
            uniformLocations.clear();
            located = false;
        }
        return program;
    }

    private static Renderable wholeMesh(Mesh mesh, Material material, @Null Environment environment) {
        Renderable renderable = new Renderable();
        int size = mesh.getNumIndices() > 0 ? mesh.getNumIndices() : mesh.getNumVertices();
        renderable.meshPart.set("", mesh, 0, size, GL20.GL_TRIANGLES);
        if (size > 0) renderable.meshPart.update();
        renderable.material = material;
        renderable.environment = environment;
        return renderable;
    }

    /** The renderable and binding state of a program that the game constructed directly, not through a provider. */
    private static final class Standalone {
        final Renderable renderable;
        final KeySelector selector;
        final TextureBinder textures = new DefaultTextureBinder(DefaultTextureBinder.LRU, 1);

        Standalone(Renderable renderable, KeySelector selector) {
            this.selector = selector;
            this.renderable = new Renderable().set(renderable);
        }
    }

    /**
     * Temporarily clears ShaderProgram's static prependVertexCode and prependFragmentCode, which would otherwise be
     * inserted ahead of the source's own #version line.
     */
    private static final class HiddenPrepends {
        private final String vertex = prependVertexCode;
        private final String fragment = prependFragmentCode;

        HiddenPrepends() {
            prependVertexCode = "";
            prependFragmentCode = "";
        }

        void restore() {
            prependVertexCode = vertex;
            prependFragmentCode = fragment;
        }
    }
}
