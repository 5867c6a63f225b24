package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.g3d.model.Animation;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodeAnimation;
import com.badlogic.gdx.graphics.g3d.model.NodeKeyframe;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import java.util.Map;
import java.util.function.Function;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AINodeAnim;
import org.lwjgl.assimp.AIQuaternion;
import org.lwjgl.assimp.AIVector3D;

/** Converts Assimp's keyframes, which count ticks, to libGDX's, which count seconds. */
final class AssimpAnimations {
    /** The tick rate that Assimp assumes for a file that states none. */
    private static final double DEFAULT_TICKS_PER_SECOND = 25;

    private AssimpAnimations() {}

    static Animation convert(AIAnimation source, int number, Map<String, Node> nodes) {
        double rate = rate(source);
        Animation animation = new Animation();
        animation.id = source.mName().length() > 0 ? source.mName().dataString() : "animation " + (number + 1);
        animation.duration = (float) (source.mDuration() / rate);
        for (int i = 0; i < source.mNumChannels(); i++) {
            AINodeAnim channel = AINodeAnim.create(source.mChannels().get(i));
            NodeAnimation track = new NodeAnimation();
            track.node = nodes.get(channel.mNodeName().dataString());
            track.translation = keyframes(
                    channel.mPositionKeys(),
                    key -> new NodeKeyframe<>((float) (key.mTime() / rate), vector(key.mValue())));
            track.scaling = keyframes(
                    channel.mScalingKeys(),
                    key -> new NodeKeyframe<>((float) (key.mTime() / rate), vector(key.mValue())));
            track.rotation = keyframes(
                    channel.mRotationKeys(),
                    key -> new NodeKeyframe<>((float) (key.mTime() / rate), quaternion(key.mValue())));
            if (track.node != null) animation.nodeAnimations.add(track);
        }
        return animation;
    }

    static double rate(AIAnimation source) {
        return source.mTicksPerSecond() > 0 ? source.mTicksPerSecond() : DEFAULT_TICKS_PER_SECOND;
    }

    static Vector3 vector(AIVector3D v) {
        return new Vector3(v.x(), v.y(), v.z());
    }

    static Quaternion quaternion(AIQuaternion q) {
        return new Quaternion(q.x(), q.y(), q.z(), q.w()).nor();
    }

    /**
     * Converts one channel's keys. Returns null if there are none, since libGDX expects null rather than an empty list
     * for a property that is not animated.
     */
    private static <K, V> @Null Array<NodeKeyframe<V>> keyframes(
            @Null Iterable<K> keys, Function<K, NodeKeyframe<V>> convert) {
        Array<NodeKeyframe<V>> frames = new Array<>();
        if (keys != null) keys.forEach(key -> frames.add(convert.apply(key)));
        return frames.isEmpty() ? null : frames;
    }
}
