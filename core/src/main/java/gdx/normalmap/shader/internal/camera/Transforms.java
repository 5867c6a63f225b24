package gdx.normalmap.shader.internal.camera;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Null;
import java.nio.IntBuffer;

/** Where the camera is, and where the model is from there. "World space" in GLSL has its origin at {@link #eye}. */
public final class Transforms {
    private static final Matrix4 IDENTITY = new Matrix4();

    public final Vector3 eye = new Vector3();
    public final Matrix4 viewProjection = new Matrix4();

    /** From model space to world space, by rows. */
    public final float[] worldRows = new float[16];

    /** Null for sprites. */
    public @Null Camera camera;

    public boolean orthographic;

    /** The camera shows a mirror image. */
    public boolean viewMirrors;

    /** The direction towards an orthographic camera, which is the same everywhere; zero under any other. */
    public final Vector3 backwards = new Vector3();

    /** The transform that was moved into the instance matrices is a mirror. */
    public boolean instancesMirror;

    private final double[] cofactors = new double[9];
    private final IntBuffer frontFace = BufferUtils.newIntBuffer(16);
    private double determinant;
    private int gamesFrontFace; // 0 until asked for

    public void setCamera(Camera camera) {
        this.camera = camera;
        setView(camera.combined, camera.position);
        orthographic = Matrices.isOrthographic(camera.combined);
        viewMirrors = Matrices.mirrors(camera);
        gamesFrontFace = 0;
        backwards.setZero();
        if (orthographic) Matrices.towardsViewer(camera.combined, backwards);
    }

    public void setView(Matrix4 combined, Vector3 origin) {
        eye.set(origin);
        Matrices.measuredFrom(combined, eye, viewProjection);
    }

    /** Returns false if the transform leaves the model no volume, and so no normals. */
    public boolean setModel(Matrix4 transform) {
        float[] m = transform.val;
        for (int column = 0; column < 4; column++) {
            float w = m[4 * column + 3]; // 0, 0, 0, 1, unless the transform projects, as for a planar shadow
            worldRows[column] = m[4 * column] - eye.x * w;
            worldRows[4 + column] = m[4 * column + 1] - eye.y * w;
            worldRows[8 + column] = m[4 * column + 2] - eye.z * w;
            worldRows[12 + column] = w;
        }
        determinant = Matrices.cofactors(transform, cofactors);
        instancesMirror = false;
        return determinant != 0;
    }

    /** Leaves the identity here, for a shader that multiplies the model's transform into each instance's. */
    public void moveModelIntoInstances() {
        boolean mirrors = determinant < 0;
        setModel(IDENTITY);
        instancesMirror = mirrors;
    }

    /** Whether the front faces of a mesh, which may be wound clockwise, appear the other way round than GL expects. */
    public boolean reversesWinding(boolean clockwise) {
        return (determinant < 0 ^ viewMirrors ^ clockwise) && !gameReversesWinding();
    }

    /** The inverse transpose by columns, scaled so that it keeps lengths near 1 whatever the model's size. */
    public float[] normalMatrix(float[] out) {
        double squares = 0;
        for (double cofactor : cofactors) squares += cofactor * cofactor;
        double scale = squares == 0 ? 0 : Math.signum(determinant) * Math.sqrt(3 / squares);
        for (int i = 0; i < 9; i++) out[i] = (float) (cofactors[i] * scale);
        return out;
    }

    /** Where the eye is in model space. */
    public Vector3 eyeInModel(Vector3 out) {
        out.set(-worldRows[3], -worldRows[7], -worldRows[11]);
        return out.set(toModel(0, out), toModel(3, out), toModel(6, out));
    }

    private float toModel(int at, Vector3 v) {
        return (float) ((cofactors[at] * v.x + cofactors[at + 1] * v.y + cofactors[at + 2] * v.z) / determinant);
    }

    /** A game that draws a mirror image may have made up for it with glFrontFace. */
    private boolean gameReversesWinding() {
        if (gamesFrontFace == 0) {
            Gdx.gl.glGetIntegerv(GL20.GL_FRONT_FACE, frontFace);
            frontFace.clear(); // GWT leaves it flipped
            gamesFrontFace = frontFace.get(0);
        }
        return gamesFrontFace == GL20.GL_CW;
    }
}
