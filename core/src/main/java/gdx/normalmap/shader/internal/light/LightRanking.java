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

/** Chooses, of more lights than a program has room for, those that matter most to what is in view of one object. */
final class LightRanking {
    /** Of lights that all touch a large object, this share of the squared distance prefers those nearest to the eye. */
    private static final float FOCUS_BIAS = 1e-3f;

    /** A spot that points elsewhere ranks below those that do not, but not at zero: the box is only an estimate. */
    private static final float MISSED = 1e-6f;

    private final Vector3 centre = new Vector3();
    private final Vector3 halfSize = new Vector3();
    private final Vector3 offset = new Vector3();
    private final PunctualLight punctual = new PunctualLight();
    /** For each rank, the index of its light. */
    final int[] chosen = new int[NormalMapConfig.MAX_LIGHTS];

    private final float[] scores = new float[NormalMapConfig.MAX_LIGHTS];

    private final ViewVolume view = new ViewVolume();
    private final Vector3 eye = new Vector3();
    private boolean knowsView;

    /** Starts a run of draws. */
    void forgetView() {
        knowsView = false;
    }

    /** Aims at the world-space box round the object. A skinned one is taken to be where its bones are on average. */
    void aimAt(Draw draw) {

        eye.set(draw.transforms.eye);
        if (!knowsView) view.set(draw);
        knowsView = true;
        punctual.inSceneManager = draw.lights.isInSceneManager();
        Renderable object = draw.renderable;
        Vector3 rest = object.meshPart.center, half = object.meshPart.halfExtents;
        if (view.planar || half.isZero() || object.meshPart.mesh.isInstanced()) {
            centre.set(eye); // sprites, copies and a part without bounds may be anywhere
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

    /** Ranks the lights, with {@code first} ahead of all others, and returns how many are {@link #chosen}. */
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
        return brightness * strength() * (missed ? MISSED : 1);
    }

    private float strength() {
        offset.set(centre).sub(punctual.position);
        float x = Math.max(0, Math.abs(offset.x) - halfSize.x);
        float y = Math.max(0, Math.abs(offset.y) - halfSize.y);
        float z = Math.max(0, Math.abs(offset.z) - halfSize.z);
        offset.set(punctual.position).sub(eye);
        if (punctual.flat) offset.z = 0;
        float outside = view.distanceOutside(view.toView(offset));
        // A parallel view has no eye, and prefers its middle.
        float fromEye = offset.x * offset.x + offset.y * offset.y + (view.perspective ? offset.z * offset.z : 0);
        return punctual.strengthAt(Math.max(x * x + y * y + z * z, outside * outside)) / (1 + FOCUS_BIAS * fromEye);
    }

    /** Whether the cone touches the sphere round the box. */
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
