package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.MorphTargets;
import java.util.Arrays;

/** Binds one mesh after another to a program, and leaves the attribute arrays enabled in between. */
public final class MeshBinder {
    /** The location -1 for every attribute that a mesh can have. Unbinding with it disables no attribute array. */
    private static final int[] NO_LOCATIONS = new int[256];

    private static boolean contextWasLost;

    static {
        Arrays.fill(NO_LOCATIONS, -1);
    }

    private final MorphTargets morphTargets;

    /**
     * Reusable arrays of attribute locations, indexed by length. With vertex array objects, libGDX sets a mesh's
     * attributes up again unless the array's length equals the number of the mesh's attributes.
     */
    private final int[][] arrays = new int[NO_LOCATIONS.length + 1][];

    private int[] locations = NO_LOCATIONS;
    private @Null Mesh bound;

    MeshBinder(MorphTargets morphTargets) {
        this.morphTargets = morphTargets;
    }

    public static void noteLostContext() {
        contextWasLost = true;
    }

    /**
     * Works around a fault of libGDX 1.14.2. After a lost GL 3 context, each mesh gets a new, empty vertex array
     * object, but keeps its cached attribute locations, skips the setup, and draws nothing. Binding the mesh once with
     * other locations invalidates that cache.
     */
    public static void refreshVertexArray(Mesh mesh, ShaderProgram program) {
        if (!contextWasLost || Gdx.gl30 == null) return;
        mesh.bind(program, NO_LOCATIONS, NO_LOCATIONS);
        mesh.unbind(program, NO_LOCATIONS, NO_LOCATIONS);
    }

    public void bind(Mesh mesh, ShaderProgram program) {
        // With morph targets, each draw may assign the slots differently, so the mesh must be bound again.
        boolean noMorphs = morphTargets.slots == 0;
        if (mesh == bound && noMorphs) return;
        VertexAttributes attributes = mesh.getVertexAttributes();
        if (bound != null && noMorphs && !bound.isInstanced() && attributes.equals(bound.getVertexAttributes())) {
            // Same vertex layout: leave the attribute arrays enabled, since the next bind would enable them again.
            bound.unbind(program, NO_LOCATIONS, null);
        } else {
            unbind(program);
            locate(attributes, program);
        }
        refreshVertexArray(mesh, program);
        mesh.bind(program, locations, null);
        bound = mesh;
    }

    public void unbind(ShaderProgram program) {
        if (bound == null) return;
        if (bound.isInstanced()) releaseInstances(bound.getInstancedAttributes(), program);
        bound.unbind(program, locations, NO_LOCATIONS);
        bound = null;
    }

    /**
     * Resets the divisors of the instance attributes, and disables them. libGDX leaves the divisors in the mesh's
     * vertex array object, where they would apply to another program's per-vertex attribute at the same location.
     */
    private static void releaseInstances(VertexAttributes attributes, ShaderProgram program) {
        for (int i = 0; i < attributes.size(); i++) {
            int location = program.getAttributeLocation(attributes.get(i).alias);
            if (location < 0) continue;
            Gdx.gl30.glVertexAttribDivisor(location + attributes.get(i).unit, 0);
            program.disableVertexAttribute(location + attributes.get(i).unit);
        }
    }

    private void locate(VertexAttributes attributes, ShaderProgram program) {
        if (arrays[attributes.size()] == null) arrays[attributes.size()] = new int[attributes.size()];
        locations = arrays[attributes.size()];
        for (int i = 0; i < locations.length; i++) {
            VertexAttribute attribute = attributes.get(i);
            locations[i] = MorphTargets.isTarget(attribute)
                    ? morphTargets.locate(attribute, program)
                    : program.getAttributeLocation(attribute.alias);
        }
    }
}
