package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.internal.platform.Finite;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.PunctualLight;
import gdx.normalmap.shader.internal.input.ViewVolume;

/**
 * Chooses the lights that contribute most to the visible part of one object, when a program has too few slots for all.
 */
final class LightRanking {
    /**
     * A light's score is divided by 1 + this * its squared distance from the eye. That breaks ties between lights
     * inside a large object's bounds in favour of those nearest to the camera.
     */
    private static final float EYE_DISTANCE_WEIGHT = 1e-3f;

    /**
     * Multiplies the score of a spot light whose cone misses the object's bounding box. The factor is not zero, because
     * the box is only an estimate.
     */
    private static final float MISSED_CONE_FACTOR = 1e-6f;

    private final Vector3 centre = new Vector3();
    private final Vector3 halfSize = new Vector3();
    private final Vector3 offset = new Vector3();
    private final PunctualLight punctual = new PunctualLight();
    /** The indices of the chosen lights, most important first, as written by {@link #rank}. */
    final int[] chosen = new int[NormalMapConfig.MAX_LIGHTS];

    private final float[] scores = new float[NormalMapConfig.MAX_LIGHTS];

    private final ViewVolume view = new ViewVolume();
    private final Vector3 eye = new Vector3();
    private boolean viewCached;

    /** Discards the cached view volume. Call it at the start of a run of draws, since the camera may have moved. */
    void forgetView() {
        viewCached = false;
    }

    /**
     * Computes the world-space bounding box against which lights are ranked. For a skinned object, the box is moved by
     * the average displacement of the bones.
     */
    void aimAt(Draw draw) {

        eye.set(draw.transforms.eye);
        if (!viewCached) view.set(draw);
        viewCached = true;
        punctual.inSceneManager = draw.lights.isInSceneManager();
        Renderable object = draw.renderable;
        Vector3 rest = object.meshPart.center, half = object.meshPart.halfExtents;
        if (view.planar || half.isZero() || object.meshPart.mesh.isInstanced()) {
            centre.set(eye); // sprites, instances and parts without bounds may be anywhere, so use an unbounded box
            halfSize.set(1e9f, 1e9f, 1e9f);
            return;
        }
        centre.set(rest);
        for (int i = 0; object.bones != null && i < object.bones.length; i++) {
            if (object.bones[i] != null) {
                centre.mulAdd(offset.set(rest).mul(object.bones[i]).sub(rest), 1f / object.bones.length);
            }
        }
        centre.mul(object.worldTransform);
        float[] m = object.worldTransform.val;
        halfSize.set(reach(m, 0, half), reach(m, 1, half), reach(m, 2, half));
    }

    /**
     * Writes the indices of the best {@code room} lights to {@link #chosen}, and returns how many were written. The
     * light {@code first}, if given, ranks above all others.
     */
    int rank(Array<? extends BaseLight<?>> lights, int room, @Null BaseLight<?> first) {
        int count = 0;
        for (int i = 0; i < lights.size && room > 0; i++) {
            BaseLight<?> light = lights.get(i);
            float score = light == first ? Float.MAX_VALUE : lights.size <= room ? 0 : importance(light);
            if (count == room && !(score > scores[room - 1])) continue;
            int at = count < room ? count++ : room - 1;
            for (; at > 0 && score > scores[at - 1]; at--) {
                scores[at] = scores[at - 1];
                chosen[at] = chosen[at - 1];
            }
            scores[at] = score;
            chosen[at] = i;
        }
        return count;
    }

    private float importance(BaseLight<?> light) {
        float brightness = Math.abs(0.3f * light.color.r + 0.55f * light.color.g + 0.15f * light.color.b);
        if (!Finite.is(brightness)) return 0;
        if (light instanceof DirectionalLight) return Finite.is(((DirectionalLight) light).direction) ? brightness : 0;
        punctual.set(light, view.planar);
        boolean missed = light instanceof SpotLight && !coneReaches();
        return brightness * strength() * (missed ? MISSED_CONE_FACTOR : 1);
    }

    private float strength() {
        offset.set(centre).sub(punctual.position);
        float x = Math.max(0, Math.abs(offset.x) - halfSize.x);
        float y = Math.max(0, Math.abs(offset.y) - halfSize.y);
        float z = Math.max(0, Math.abs(offset.z) - halfSize.z);
        offset.set(punctual.position).sub(eye);
        if (punctual.flat) offset.z = 0;
        float outside = view.distanceOutside(view.toView(offset));
        // An orthographic view has no eye position, so the distance is measured from the view's centre line.
        float fromEye = offset.x * offset.x + offset.y * offset.y + (view.perspective ? offset.z * offset.z : 0);
        return punctual.strengthAt(Math.max(x * x + y * y + z * z, outside * outside))
                / (1 + EYE_DISTANCE_WEIGHT * fromEye);
    }

    /** Whether the current spot light's cone intersects the sphere around the object's bounding box. */
    private boolean coneReaches() {
        float distance = offset.set(centre).sub(punctual.position).len(), radius = halfSize.len();
        if (distance <= radius) return true;
        float offAxis = MathUtils.acos(MathUtils.clamp(offset.dot(punctual.axis) / distance, -1, 1));
        float halfAngle = MathUtils.acos(punctual.edgeCosine());
        return offAxis - MathUtils.asin(radius / distance) < halfAngle;
    }

    private static float reach(float[] m, int row, Vector3 half) {
        return Math.abs(m[row] * half.x) + Math.abs(m[4 + row] * half.y) + Math.abs(m[8 + row] * half.z);
    }
}
