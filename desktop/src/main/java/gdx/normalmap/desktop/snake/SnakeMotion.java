package gdx.normalmap.desktop.snake;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import java.util.Arrays;

/**
 * Poses the snake's bones. Every part of the body follows the same winding track, whose heading swings as a sine
 * (Hirose's serpenoid curve). The snake stays near the origin, and the ground moves under it.
 */
final class SnakeMotion {
    /** With the tongue's bone this makes 32, the most that are sure to fit in OpenGL ES 2's vertex uniforms. */
    static final int SPINE_BONES = 31;

    static final int TONGUE_BONE = SPINE_BONES;

    /**
     * The distance between spine bones. Bone k is (k - 1/2) spacings from the snout, as the control points of a
     * quadratic B-spline are.
     */
    static final float BONE_SPACING = SnakeShape.LENGTH / (SPINE_BONES - 2);

    private static final float SPEED = 1.1f;
    private static final float WAVELENGTH = 3.7f;
    private static final float SWING = 1.15f;
    private static final float FLICK_PERIOD = 2.6f;
    private static final int STEPS = 1024;

    /** The skinning matrices, each transforming from the rest pose to the current pose. */
    final Matrix4[] bones = new Matrix4[SPINE_BONES + 1];

    /** The x and z coordinates of one wavelength of the snake's path, sampled at equal steps of arc length. */
    private final float[] trackX = new float[STEPS + 1], trackZ = new float[STEPS + 1];

    private final Vector3 here = new Vector3(), ahead = new Vector3(), forward = new Vector3();
    private final Vector3 up = new Vector3(), side = new Vector3();
    private double crawled;

    SnakeMotion() {
        Arrays.setAll(bones, i -> new Matrix4());
        for (int i = 0; i < STEPS; i++) {
            double heading = SWING * Math.sin(2 * Math.PI * (i + 0.5) / STEPS);
            trackX[i + 1] = trackX[i] + (float) Math.cos(heading) * WAVELENGTH / STEPS;
            trackZ[i + 1] = trackZ[i] + (float) Math.sin(heading) * WAVELENGTH / STEPS;
        }
    }

    void pose(double seconds) {
        crawled = SPEED * seconds + 0.4;
        for (int k = 0; k < SPINE_BONES; k++) {
            // The head is rigid: every bone in the head takes the pose of the point at the back of the skull.
            float along = Math.max((k - 0.5f) * BONE_SPACING, SnakeShape.HEAD_LENGTH);
            spine(along - 0.02f, ahead);
            spine(along + 0.02f, here);
            forward.set(ahead).sub(here);
            here.lerp(ahead, 0.5f);
            place(bones[k], along);
        }
        double flick = Math.sin(Math.PI * Math.min(1, (seconds + 0.35) % FLICK_PERIOD / 0.7));
        float quiver = (float) (14 * flick * Math.sin(38 * seconds));
        float mouth = SnakeShape.centreHeight(0);
        bones[TONGUE_BONE]
                .set(bones[0])
                .translate(0, mouth, 0)
                .rotate(0, 0, 1, quiver)
                .translate(0.34f * (float) (flick - 1), -mouth, 0);
    }

    /** The distance that the snake has travelled along +X, by which the ground is scrolled. */
    double travelled() {
        return crawled / WAVELENGTH * trackX[STEPS];
    }

    private void place(Matrix4 bone, float along) {
        forward.nor();
        up.set(side.set(forward).crs(Vector3.Y).nor()).crs(forward);
        bone.idt();
        setColumn(bone, 0, forward);
        setColumn(bone, 1, up);
        setColumn(bone, 2, side);
        bone.setTranslation(here).translate(along, 0, 0);
    }

    private static void setColumn(Matrix4 matrix, int column, Vector3 axis) {
        matrix.val[4 * column] = axis.x;
        matrix.val[4 * column + 1] = axis.y;
        matrix.val[4 * column + 2] = axis.z;
    }

    /**
     * Computes the posed point of the belly's centre line at distance {@code along} from the snout. The neck is raised
     * and swings less than the body, so that the head faces forwards.
     */
    private void spine(float along, Vector3 out) {
        double waves = (crawled - along) / WAVELENGTH, whole = Math.floor(waves);
        double step = (waves - whole) * STEPS;
        int at = Math.min((int) step, STEPS - 1);
        float x = MathUtils.lerp(trackX[at], trackX[at + 1], (float) (step - at));
        float z = MathUtils.lerp(trackZ[at], trackZ[at + 1], (float) (step - at)) - trackZ[STEPS / 4];
        x += (float) (whole * trackX[STEPS] - travelled());

        float neck = Interpolation.smooth.apply(MathUtils.clamp((2.1f - along) / 1.7f, 0, 1));
        float straight = -along * trackX[STEPS] / WAVELENGTH + 0.2f * Math.max(0, 1.5f - along);
        out.set(MathUtils.lerp(x, straight, neck) + 2.3f, 0.36f * neck, z * (1 - 0.62f * neck));
    }
}
