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
    /** "No location", for as many attributes as a mesh can have. Unbinding with it disables nothing. */
    private static final int[] NOWHERE = new int[256];

    private static boolean contextWasLost;

    static {
        Arrays.fill(NOWHERE, -1);
    }

    private final MorphTargets morphTargets;

    /**
     * By their length: with vertex array objects, libGDX sets a mesh up afresh unless the array has exactly its own.
     */
    private final int[][] arrays = new int[NOWHERE.length + 1][];

    private int[] locations = NOWHERE;
    private @Null Mesh bound;

    MeshBinder(MorphTargets morphTargets) {
        this.morphTargets = morphTargets;
    }

    public static void noteLostContext() {
        contextWasLost = true;
    }

    /**
     * After a lost GL 3 context, libGDX 1.14.2 gives each mesh a new, empty vertex array, but believes that it is
     * still set up, and draws nothing. One bind to other locations ends that belief.
     */
    public static void refreshVertexArray(Mesh mesh, ShaderProgram program) {
        if (!contextWasLost || Gdx.gl30 == null) return;
        mesh.bind(program, NOWHERE, NOWHERE);
        mesh.unbind(program, NOWHERE, NOWHERE);
    }

    public void bind(Mesh mesh, ShaderProgram program) {
        boolean steady = morphTargets.slots == 0; // else each draw may give the slots to other targets
        if (mesh == bound && steady) return;
        VertexAttributes attributes = mesh.getVertexAttributes();
        if (bound != null && steady && !bound.isInstanced() && attributes.equals(bound.getVertexAttributes())) {
            bound.unbind(program, NOWHERE, null); // the next bind would only enable the same arrays again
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
        bound.unbind(program, locations, NOWHERE);
        bound = null;
    }

    /**
     * libGDX leaves the divisors in the mesh's vertex array, where another program's vertex attribute would meet them.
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
