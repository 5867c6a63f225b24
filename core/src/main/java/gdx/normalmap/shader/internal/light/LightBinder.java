package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightInput;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.input.PunctualLight;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.MaterialStage;
import java.util.Arrays;

/** Sets the light arrays of lights.glsl. Unused slots get a black light. */
final class LightBinder implements Stage.Binder {
    private final int directionalRoom, pointRoom, spotRoom;
    private final FeatureKey key;
    private final Uniform vectorsUniform, colorsUniform, rangesUniform, counts;
    private final float[] vectors, colors, ranges;
    private final LightRanking ranking = new LightRanking();
    private final PunctualLight punctual = new PunctualLight();
    private final Vector3 origin = new Vector3(), axis = new Vector3(), rgb = new Vector3();
    private final LightingModel model;
    private boolean planar;

    // The lights that were last uploaded. If the next draw has the same lights, and all fit, the upload is skipped.
    private @Null Array<DirectionalLight> boundDirectional;
    private @Null Array<PointLight> boundPoints;
    private @Null Array<SpotLight> boundSpots;
    private @Null DirectionalLight boundSun;
    private @Null SpotLight boundShadowed;
    private int boundSpotCount;

    /** Holds only the shadow-casting spot light, which stays in the uniforms when the other spots are in the grid. */
    private final Array<SpotLight> shadowedSpotOnly = new Array<>(1);

    LightBinder(FeatureKey key, Uniforms uniforms) {
        model = MaterialStage.lightingModel(key);
        directionalRoom = key.get(LightsStage.DIRECTIONAL_LIGHTS);
        pointRoom = key.get(LightPaths.POINT_LIGHTS);
        spotRoom = key.get(LightPaths.SPOT_LIGHTS);
        this.key = key;

        counts = uniforms.add("u_lightCounts");
        vectorsUniform = uniforms.add("u_lightVectors[0]");
        colorsUniform = uniforms.add("u_lightColors[0]");
        vectors = new float[3 * LightsStage.slots(key)];
        colors = new float[vectors.length];
        rangesUniform = uniforms.add("u_lightRanges[0]");
        ranges = new float[3 * (pointRoom + spotRoom)];
    }

    @Override
    public void begin(Draw draw) {
        origin.set(draw.transforms.eye);
        planar = draw.lights.planar;
        ranking.forgetView();
        boundDirectional = null;
    }

    @Override
    public void bind(Draw draw) {
        Array<DirectionalLight> directional = draw.lights.directionalLights();
        boolean hasPoints = pointRoom > 0 && !LightPaths.pointsInGrid(key, draw.lights);
        boolean gridHasSpots = spotRoom > 0 && LightPaths.spotsInGrid(key, draw.lights);
        Array<PointLight> points = hasPoints ? draw.lights.pointLights() : LightInput.NO_POINT_LIGHTS;
        Array<SpotLight> spots = spotRoom > 0 ? draw.lights.spotLights() : LightInput.NO_SPOT_LIGHTS;
        SpotLight shadowed = spotRoom > 0 ? draw.lights.shadows.spot() : null;
        DirectionalLight sun = draw.lights.shadows.sun();
        int spotCount = !gridHasSpots ? spots.size : shadowed != null ? 1 : 0;
        if (counts.isActive()) {
            counts.set(
                    Math.min(directional.size, directionalRoom),
                    Math.min(points.size, pointRoom),
                    Math.min(spotCount, spotRoom),
                    draw.lights.shadows.shadowedSunCount(directionalRoom));
        }
        if (points.size > pointRoom || spotCount > spotRoom) {
            ranking.aimAt(draw);
        } else if (directional == boundDirectional
                && points == boundPoints
                && spots == boundSpots
                && spotCount == boundSpotCount
                && sun == boundSun
                && shadowed == boundShadowed) {
            return;
        }
        boundDirectional = directional;
        boundPoints = points;
        boundSpots = spots;
        boundSpotCount = spotCount;
        boundSun = sun;
        boundShadowed = shadowed;

        Arrays.fill(colors, 0);
        punctual.inSceneManager = spotCount > 0 && draw.lights.isInSceneManager();
        putDirectional(draw.lights);
        putPoints(points);
        shadowedSpotOnly.clear();
        if (shadowed != null) shadowedSpotOnly.add(shadowed);
        putSpots(gridHasSpots ? shadowedSpotOnly : spots, shadowed);
        vectorsUniform.setVectors(3, vectors, vectors.length / 3);
        colorsUniform.setVectors(3, colors, colors.length / 3);
        rangesUniform.setVectors(3, ranges, ranges.length / 3);
    }

    private void putDirectional(LightInput input) {
        input.updateSunColors();
        Array<DirectionalLight> lights = input.directionalLights();
        for (int i = 0, count = ranking.rank(lights, directionalRoom, boundSun); i < count; i++) {
            DirectionalLight light = lights.get(ranking.chosen[i]);
            input.readSun(light, model, axis, rgb);
            putAxis(i, axis);
            put(colors, i, rgb.x, rgb.y, rgb.z);
        }
    }

    private void putPoints(Array<PointLight> lights) {
        for (int i = 0, count = ranking.rank(lights, pointRoom, null); i < count; i++) {
            putPunctual(directionalRoom + i, lights.get(ranking.chosen[i]));
        }
    }

    private void putSpots(Array<SpotLight> lights, @Null SpotLight shadowed) {
        for (int i = 0, count = ranking.rank(lights, spotRoom, shadowed); i < count; i++) {
            SpotLight light = lights.get(ranking.chosen[i]);
            int slot = directionalRoom + pointRoom + i;
            putPunctual(slot, light);
            putAxis(slot + spotRoom, punctual.axis);
            put(colors, slot + spotRoom, punctual.coneScale, punctual.coneOffset, punctual.coneExponent);
        }
    }

    private void putAxis(int slot, Vector3 direction) {
        put(vectors, slot, -direction.x, -direction.y, -direction.z);
    }

    private void putPunctual(int slot, BaseLight<?> light) {
        Vector3 position = punctual.set(light, planar).position;
        put(
                ranges,
                slot - directionalRoom,
                punctual.inverseRange,
                punctual.inverseHalfDistance,
                punctual.ranged ? 1 : 0);
        put(vectors, slot, position.x - origin.x, position.y - origin.y, position.z - origin.z);
        model.decodeDirect(light.color, punctual.intensity, rgb);
        put(colors, slot, power(rgb.x), power(rgb.y), power(rgb.z));
    }

    /** Returns a colour component as attenuate in precision.glsl expects it: as a square root if there is no highp. */
    private float power(float value) {
        return key.device.fragmentHighp ? value : (float) Math.sqrt(Math.max(0, value));
    }

    private static void put(float[] out, int slot, float x, float y, float z) {
        out[3 * slot] = x;
        out[3 * slot + 1] = y;
        out[3 * slot + 2] = z;
    }
}
