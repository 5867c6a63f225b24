package gdx.normalmap.shader.internal.camera;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Null;
import java.nio.IntBuffer;

/**
 * The camera and model transforms of a draw. They are camera-relative, for precision: "world space" in the GLSL has its
 * origin at {@link #eye}.
 */
public final class Transforms {
    private static final Matrix4 IDENTITY = new Matrix4();

    public final Vector3 eye = new Vector3();
    public final Matrix4 viewProjection = new Matrix4();

    /** The matrix from model space to camera-relative world space, row-major. */
    public final float[] worldRows = new float[16];

    /** The camera of the draw. Null for sprites, which have only a projection matrix. */
    public @Null Camera camera;

    public boolean orthographic;

    /** The camera shows a mirror image. */
    public boolean viewMirrors;

    /** The unit direction towards an orthographic camera, which is the same at every point. Zero under perspective. */
    public final Vector3 toOrthographicCamera = new Vector3();

    /** The model transform, which {@link #moveModelIntoInstances} has replaced here, has a negative determinant. */
    public boolean instancesMirror;

    private final double[] cofactors = new double[9];
    private final IntBuffer frontFace = BufferUtils.newIntBuffer(16);
    private double determinant;
    private int gamesFrontFace; // the GL_FRONT_FACE state, or 0 until it is queried

    public void setCamera(Camera camera) {
        this.camera = camera;
        setView(camera.combined, camera.position);
        orthographic = Matrices.isOrthographic(camera.combined);
        viewMirrors = Matrices.mirrors(camera);
        gamesFrontFace = 0;
        toOrthographicCamera.setZero();
        if (orthographic) Matrices.towardsViewer(camera.combined, toOrthographicCamera);
    }

    public void setView(Matrix4 combined, Vector3 origin) {
        eye.set(origin);
        Matrices.measuredFrom(combined, eye, viewProjection);
    }

    /** Sets the model's transform. Returns false if the transform is singular, and so cannot transform normals. */
    public boolean setModel(Matrix4 transform) {
        float[] m = transform.val;
        for (int column = 0; column < 4; column++) {
            // The last row is 0, 0, 0, 1, unless the transform is a projection, as for a planar shadow.
            float w = m[4 * column + 3];
            worldRows[column] = m[4 * column] - eye.x * w;
            worldRows[4 + column] = m[4 * column + 1] - eye.y * w;
            worldRows[8 + column] = m[4 * column + 2] - eye.z * w;
            worldRows[12 + column] = w;
        }
        determinant = Matrices.cofactors(transform, cofactors);
        instancesMirror = false;
        return determinant != 0;
    }

    /** Resets the model transform to the identity, for a shader that multiplies it into each instance's matrix. */
    public void moveModelIntoInstances() {
        boolean mirrors = determinant < 0;
        setModel(IDENTITY);
        instancesMirror = mirrors;
    }

    /**
     * Whether triangles appear on screen with their winding reversed. A mirroring model transform, a mirroring camera
     * and a further mirror, given by {@code alsoMirrored}, each reverse it once.
     */
    public boolean mirrors(boolean alsoMirrored) {
        return determinant < 0 ^ viewMirrors ^ alsoMirrored;
    }

    /**
     * Writes the normal matrix: the model transform's inverse transpose, column-major. It is scaled so that normals
     * keep a length near 1, whatever the model's scale.
     */
    public float[] normalMatrix(float[] out) {
        double squares = 0;
        for (double cofactor : cofactors) squares += cofactor * cofactor;
        double scale = squares == 0 ? 0 : Math.signum(determinant) * Math.sqrt(3 / squares);
        for (int i = 0; i < 9; i++) out[i] = (float) (cofactors[i] * scale);
        return out;
    }

    /** Writes the camera's position in model space. */
    public Vector3 eyeInModel(Vector3 out) {
        out.set(-worldRows[3], -worldRows[7], -worldRows[11]);
        return out.set(toModel(0, out), toModel(3, out), toModel(6, out));
    }

    private float toModel(int at, Vector3 v) {
        return (float) ((cofactors[at] * v.x + cofactors[at + 1] * v.y + cofactors[at + 2] * v.z) / determinant);
    }

    /** Whether the game has set glFrontFace to GL_CW, as it may to compensate for drawing a mirror image. */
    public boolean gameReversesWinding() {
        if (gamesFrontFace == 0) {
            Gdx.gl.glGetIntegerv(GL20.GL_FRONT_FACE, frontFace);
            frontFace.clear(); // GWT leaves the buffer flipped
            gamesFrontFace = frontFace.get(0);
        }
        return gamesFrontFace == GL20.GL_CW;
    }
}
