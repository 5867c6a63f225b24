package gdx.normalmap.shader;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/** Sets the uniforms that place a model: the camera, the world transform and the bones. */
final class TransformBinder {
    private static final Matrix4 IDENTITY = new Matrix4();

    private final Uniform viewProjection, world, normalMatrix, anchor, frontSide, bones;
    private final Vector3 eye = new Vector3();
    private final Matrix4 matrix = new Matrix4();
    private final double[] cofactors = new double[9];
    private final float[] worldRows = new float[16];
    private final float[] normalColumns = new float[9];
    private final float[] boneRows;
    private final IntBuffer frontFace = BufferUtils.newIntBuffer(16);

    private boolean orthographic;
    private boolean viewMirrors;
    private int gamesFrontFace; // 0 until asked for
    private boolean reversesWinding;

    TransformBinder(FeatureKey key, Uniforms uniforms) {
        viewProjection = uniforms.add("u_viewProjection");
        world = uniforms.add("u_world[0]");
        normalMatrix = uniforms.add("u_normalMatrix");
        anchor = uniforms.add("u_anchor");
        frontSide = uniforms.add("u_frontSide");
        bones = uniforms.add("u_bones[0]");
        boneRows = new float[12 * key.get(Feature.BONES)];
    }

    void bindCamera(Camera camera) {
        eye.set(camera.position);
        orthographic = Matrices.isOrthographic(camera.combined);
        viewMirrors = Matrices.mirrors(camera);
        gamesFrontFace = 0;
        viewProjection.set(Matrices.measuredFrom(camera.combined, eye, matrix));
    }

    /** Returns false if the transform leaves the model no volume, and so no normals. */
    boolean bindModel(Renderable renderable) {
        float[] m = renderable.worldTransform.val;
        for (int column = 0; column < 4; column++) {
            float w = m[4 * column + 3]; // 0, 0, 0, 1, unless the transform projects, as for a planar shadow
            worldRows[column] = m[4 * column] - eye.x * w;
            worldRows[4 + column] = m[4 * column + 1] - eye.y * w;
            worldRows[8 + column] = m[4 * column + 2] - eye.z * w;
            worldRows[12 + column] = w;
        }
        world.setVec4s(worldRows, 4);
        if (bones.isActive()) bindBones(renderable.bones);
        double determinant = Matrices.cofactors(renderable.worldTransform, cofactors);
        if (determinant == 0) return false;

        reversesWinding = determinant < 0 != viewMirrors && !gameReversesWinding();
        frontSide.set(reversesWinding ? -1 : 1);
        if (normalMatrix.isActive()) bindNormalMatrix(determinant);
        if (anchor.isActive()) bindAnchor(renderable.meshPart.center, determinant);
        return true;
    }

    /** Whether the front faces of the bound model appear the other way round than GL expects. */
    boolean reversesWinding() {
        return reversesWinding;
    }

    /** The inverse transpose, scaled so that it keeps lengths near 1 whatever the model's size. */
    private void bindNormalMatrix(double determinant) {
        double squares = 0;
        for (double cofactor : cofactors) squares += cofactor * cofactor;
        double scale = Math.signum(determinant) * Math.sqrt(3 / squares);
        for (int i = 0; i < 9; i++) normalColumns[i] = (float) (cofactors[i] * scale);
        normalMatrix.setMatrix3(normalColumns);
    }

    /** In perspective, pixels are smallest near the eye, so that is where positions must be most precise. */
    private void bindAnchor(Vector3 centre, double determinant) {
        if (orthographic) {
            anchor.set(centre.x, centre.y, centre.z);
        } else {
            anchor.set(eyeInModel(0, determinant), eyeInModel(1, determinant), eyeInModel(2, determinant));
        }
    }

    private float eyeInModel(int axis, double determinant) {
        int at = 3 * axis;
        double sum =
                cofactors[at] * worldRows[3] + cofactors[at + 1] * worldRows[7] + cofactors[at + 2] * worldRows[11];
        return (float) (-sum / determinant);
    }

    private void bindBones(Matrix4[] pose) {
        for (int i = 0; i < pose.length; i++) Matrices.rows(pose[i] != null ? pose[i] : IDENTITY, boneRows, 12 * i);
        bones.setVec4s(boneRows, 3 * pose.length);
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
