package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.g3d.model.Animation;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodeAnimation;
import com.badlogic.gdx.graphics.g3d.model.NodeKeyframe;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import de.javagl.jgltf.impl.v2.AnimationChannel;
import de.javagl.jgltf.impl.v2.AnimationSampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Converts glTF's keyframes, which may be steps or cubic splines, to libGDX's, which are linear. */
final class GltfAnimations {
    private static final int SAMPLES_PER_SPLINE = 16;

    private GltfAnimations() {}

    /** @param nodes the scene's nodes by glTF index; channels that target any other node are skipped */
    static void add(GltfFile file, int index, Map<Integer, Node> nodes, MorphedModel model) {
        de.javagl.jgltf.impl.v2.Animation source = file.at(file.json.getAnimations(), index, "animations");
        Animation animation = new Animation();
        animation.id = GltfFile.or(source.getName(), "").isEmpty() ? "animation " + (index + 1) : source.getName();
        while (model.getAnimation(animation.id, true) != null) animation.id += "." + (index + 1);
        for (AnimationSampler sampler : GltfFile.all(source.getSamplers())) {
            for (float time : GltfArray.read(file, sampler.getInput(), 1).values()) {
                if (Float.isFinite(time)) animation.duration = Math.max(animation.duration, time);
            }
        }
        Map<Node, NodeAnimation> moved = new LinkedHashMap<>();
        List<MorphedModel.Track> tracks = new ArrayList<>();
        for (AnimationChannel channel : GltfFile.all(source.getChannels())) {
            Node node = nodes.get(channel.getTarget().getNode());
            String path = String.valueOf(channel.getTarget().getPath());
            float[] weights = node == null ? null : model.restWeights.get(node.id);
            int width =
                    switch (path) {
                        case "translation", "scale" -> 3;
                        case "rotation" -> 4;
                        default -> path.equals("weights") && weights != null ? weights.length : 0;
                    };
            if (node == null || width == 0) continue;
            List<NodeKeyframe<float[]>> keys = keyframes(
                    file, file.at(source.getSamplers(), channel.getSampler(), "samplers"), width, animation.duration);
            if (path.equals("weights")) {
                tracks.add(new MorphedModel.Track(node.id, keys));
                continue;
            }
            NodeAnimation track = moved.computeIfAbsent(node, key -> new NodeAnimation());
            track.node = node;
            if (path.equals("translation")) track.translation = convert(keys, Vector3::new);
            if (path.equals("scale")) track.scaling = convert(keys, Vector3::new);
            if (path.equals("rotation")) {
                track.rotation = convert(keys, q -> new Quaternion(q[0], q[1], q[2], q[3]).nor());
            }
        }
        moved.values().forEach(animation.nodeAnimations::add);
        model.animations.add(animation);
        model.tracks.put(animation.id, tracks);
    }

    /**
     * Converts a sampler to linear keyframes. Keyframes are added at time 0 and at {@code duration}, because libGDX
     * extrapolates outside the keyframes, whereas glTF holds the nearest value.
     */
    private static List<NodeKeyframe<float[]>> keyframes(
            GltfFile file, AnimationSampler sampler, int width, float duration) {
        float[] times = GltfArray.read(file, sampler.getInput(), 1).values(),
                values = GltfArray.read(file, sampler.getOutput(), 1).values();
        boolean cubic = "CUBICSPLINE".equals(sampler.getInterpolation()),
                steps = "STEP".equals(sampler.getInterpolation());
        int stride = cubic ? 3 * width : width;
        if (values.length < (long) stride * times.length) {
            throw file.error("accessors[" + sampler.getOutput() + "] is shorter than its keyframes");
        }
        List<NodeKeyframe<float[]>> keys = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            int at = i * stride + (cubic ? width : 0);
            float[] value = Arrays.copyOfRange(values, at, at + width);
            if (i == 0 && times[0] > 0) keys.add(new NodeKeyframe<>(0, value));
            append(keys, times[i], value);
            if (i + 1 == times.length) {
                append(keys, duration, value);
            } else if (steps) {
                append(keys, Math.nextDown(times[i + 1]), value);
            }
            for (int sample = 1; cubic && i + 1 < times.length && sample < SAMPLES_PER_SPLINE; sample++) {
                float t = (float) sample / SAMPLES_PER_SPLINE, span = times[i + 1] - times[i];
                append(keys, times[i] + t * span, hermite(values, at, width, t, span));
            }
        }
        return keys;
    }

    private static void append(List<NodeKeyframe<float[]>> keys, float time, float[] value) {
        if (keys.isEmpty() || time > keys.get(keys.size() - 1).keytime) keys.add(new NodeKeyframe<>(time, value));
    }

    /**
     * Evaluates a cubic Hermite spline segment at {@code t}, from 0 to 1. From {@code at} on, {@code values} holds the
     * start value, its out-tangent, the end value's in-tangent and the end value, each {@code width} floats long.
     */
    private static float[] hermite(float[] values, int at, int width, float t, float span) {
        float[] out = new float[width];
        float s = 1 - t;
        for (int k = 0; k < width; k++) {
            out[k] = s * s * ((1 + 2 * t) * values[at + k] + t * span * values[at + width + k])
                    + t * t * ((1 + 2 * s) * values[at + 3 * width + k] - s * span * values[at + 2 * width + k]);
        }
        return out;
    }

    private static <T> Array<NodeKeyframe<T>> convert(List<NodeKeyframe<float[]>> keys, Function<float[], T> typed) {
        Array<NodeKeyframe<T>> frames = new Array<>();
        keys.forEach(key -> frames.add(new NodeKeyframe<>(key.keytime, typed.apply(key.value))));
        return frames;
    }
}
