package gdx.normalmap.shader;

import static gdx.normalmap.shader.Feature.BINORMALS;
import static gdx.normalmap.shader.Feature.BONES;
import static gdx.normalmap.shader.Feature.BONE_WEIGHTS;
import static gdx.normalmap.shader.Feature.DIFFUSE_COLOR;
import static gdx.normalmap.shader.Feature.DIFFUSE_MAP;
import static gdx.normalmap.shader.Feature.DIRECTIONAL_LIGHTS;
import static gdx.normalmap.shader.Feature.EMISSION;
import static gdx.normalmap.shader.Feature.EMISSIVE_MAP;
import static gdx.normalmap.shader.Feature.FOG;
import static gdx.normalmap.shader.Feature.FRAME;
import static gdx.normalmap.shader.Feature.HEMISPHERE;
import static gdx.normalmap.shader.Feature.HEMISPHERE_HIGHLIGHT;
import static gdx.normalmap.shader.Feature.NORMALS;
import static gdx.normalmap.shader.Feature.NORMAL_MAP;
import static gdx.normalmap.shader.Feature.POINT_LIGHTS;
import static gdx.normalmap.shader.Feature.SHADOWED_LIGHTS;
import static gdx.normalmap.shader.Feature.SHARED_UV;
import static gdx.normalmap.shader.Feature.SPECULAR;
import static gdx.normalmap.shader.Feature.SPECULAR_MAP;
import static gdx.normalmap.shader.Feature.SPOT_LIGHTS;
import static gdx.normalmap.shader.Feature.STRETCHED;
import static gdx.normalmap.shader.Feature.TANGENTS;
import static gdx.normalmap.shader.Feature.VERTEX_COLOR;

import com.badlogic.gdx.utils.GdxRuntimeException;

/** A device's limits, each in vectors of four floats, and what a program gives up to stay within them. */
final class Budget {
    private static final int VECTORS_PER_BONE = 3;

    /** Room for bones grows in such steps, so that similar models share a program. */
    private static final int BONE_STEP = 12;

    /** What the tangent-light frame carries as varyings. */
    private static final int TANGENT_LIGHT_SLOTS = 4;

    private final int attributes;
    private final int vertexUniforms;
    private final int varyings;
    private final int fragmentUniforms;

    Budget(int attributes, int vertexUniforms, int varyings, int fragmentUniforms) {
        this.attributes = attributes;
        this.vertexUniforms = vertexUniforms;
        this.varyings = varyings;
        this.fragmentUniforms = fragmentUniforms;
    }

    /**
     * Returns the nearest key that the device can run, and says what it lost.
     *
     * @throws GdxRuntimeException if the bones do not fit, since no lesser program could draw the model
     */
    FeatureKey fit(FeatureKey wanted, boolean derivatives, Notices notices) {
        FeatureKey key = fitFrame(wanted, derivatives, notices);
        return fitBones(fitLights(fitWeights(key, notices), notices));
    }

    private FeatureKey fitFrame(FeatureKey wanted, boolean derivatives, Notices notices) {
        FeatureKey key = wanted;
        if (key.frame() == Frame.TANGENT_LIGHT
                && (key.lightSlots() > TANGENT_LIGHT_SLOTS || varyings(key) > varyings)) {
            notices.once("The variant tangent-light has no room for this many lights; using vertex.");
            key = key.with(FRAME, Frame.VERTEX.ordinal());
        }
        if (key.frame().source == Frame.Source.TANGENTS && attributes(key) > attributes && derivatives) {
            notices.once(
                    lacks("vertex attributes", attributes, attributes(key)) + "using derivative, not its tangents.");
            key = key.with(FRAME, Frame.DERIVATIVE.ordinal()).with(TANGENTS, 0).with(BINORMALS, 0);
        }
        if (varyings(key) > varyings) {
            notices.once(lacks("varying vectors", varyings, varyings(key)) + "drawing it without its normal map.");
            key = key.with(FRAME, Frame.OFF.ordinal())
                    .with(NORMAL_MAP, 0)
                    .with(TANGENTS, 0)
                    .with(BINORMALS, 0);
        }
        return key;
    }

    private FeatureKey fitWeights(FeatureKey key, Notices notices) {
        int excess = attributes(key) - attributes;
        if (excess <= 0 || key.get(BONE_WEIGHTS) <= 1) return key;
        int kept = Math.max(1, key.get(BONE_WEIGHTS) - excess);
        notices.once(
                lacks("vertex attributes", attributes, attributes(key)) + "using its first " + kept + " bone weights.");
        return key.with(BONE_WEIGHTS, kept);
    }

    /** Takes lights away from the kind that has the most. */
    private FeatureKey fitLights(FeatureKey wanted, Notices notices) {
        FeatureKey key = wanted;
        while (fragmentUniforms(key) > fragmentUniforms && key.lightSlots() > 0) {
            Feature most = SPOT_LIGHTS;
            if (key.get(POINT_LIGHTS) > key.get(most)) most = POINT_LIGHTS;
            if (key.get(DIRECTIONAL_LIGHTS) > key.get(most)) most = DIRECTIONAL_LIGHTS;
            key = key.with(most, key.get(most) - 1);
        }
        if (key == wanted) return key;
        notices.once(lacks("fragment uniform vectors", fragmentUniforms, fragmentUniforms(wanted)) + "using "
                + key.get(DIRECTIONAL_LIGHTS) + " directional, " + key.get(POINT_LIGHTS) + " point and "
                + key.get(SPOT_LIGHTS) + " spot lights.");
        return key.with(SHADOWED_LIGHTS, Math.min(key.get(SHADOWED_LIGHTS), key.get(DIRECTIONAL_LIGHTS)));
    }

    private FeatureKey fitBones(FeatureKey key) {
        int bones = key.get(BONES);
        if (bones == 0) return key;
        int room = (vertexUniforms - vertexUniformsBesideBones(key)) / VECTORS_PER_BONE;
        if (bones > room) {
            throw new GdxRuntimeException("A mesh part has " + bones + " bones, but this device has room for " + room
                    + " (" + vertexUniforms + " vertex uniform vectors). Split the mesh into parts with fewer bones.");
        }
        return key.with(BONES, Math.min(room, (bones + BONE_STEP - 1) / BONE_STEP * BONE_STEP));
    }

    private static String lacks(String what, int has, int needs) {
        return "This device has " + has + " " + what + ", and an object needs " + needs + "; ";
    }

    private static int attributes(FeatureKey key) {
        return 1
                + count(key, NORMALS, TANGENTS, BINORMALS, VERTEX_COLOR)
                + key.get(BONE_WEIGHTS)
                + Integer.bitCount(key.uvSets());
    }

    private static int varyings(FeatureKey key) {
        int uvs = key.has(SHARED_UV) ? 1 : (maps(key) + 1) / 2;
        int frame = key.frame().varyings;
        if (key.frame() == Frame.TANGENT_LIGHT) frame += key.lightSlots();
        if (key.frame() == Frame.OBJECT && key.has(BONES)) frame += 3;
        return 1 + uvs + frame + count(key, VERTEX_COLOR, SHADOWED_LIGHTS);
    }

    private static int vertexUniformsBesideBones(FeatureKey key) {
        int matrices = 4 + 4 + 3 + (key.has(SHADOWED_LIGHTS) ? 4 : 0);
        int anchor = key.frame().source == Frame.Source.DERIVATIVES ? 1 : 0;
        return matrices + anchor + maps(key) + (key.frame() == Frame.TANGENT_LIGHT ? 1 + key.lightSlots() : 0);
    }

    /** Lone floats pack beside the vec3 uniforms, and so take no vector of their own. */
    private static int fragmentUniforms(FeatureKey key) {
        int frame = count(key, NORMAL_MAP) + (key.has(STRETCHED) || key.frame() == Frame.OBJECT ? 3 : 0);
        int material = count(key, DIFFUSE_COLOR, SPECULAR, EMISSION, FOG);
        int surroundings = key.has(HEMISPHERE) ? 3 + count(key, HEMISPHERE_HIGHLIGHT) : 1;
        return frame + material + surroundings + 2 * key.lightSlots();
    }

    private static int maps(FeatureKey key) {
        return count(key, DIFFUSE_MAP, SPECULAR_MAP, EMISSIVE_MAP, NORMAL_MAP);
    }

    private static int count(FeatureKey key, Feature... features) {
        int present = 0;
        for (Feature feature : features) present += key.has(feature) ? 1 : 0;
        return present;
    }
}
