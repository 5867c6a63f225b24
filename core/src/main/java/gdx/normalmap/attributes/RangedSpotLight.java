package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;

/**
 * A spot light that ends at a range, such as a flashlight or a car's beam. It dims with distance as a {@link
 * RangedLight} does, so a scene looks the same in pixels and in metres. Add it to an Environment as any other light.
 *
 * <p>For sprites, both the distance and the angle are measured in the picture. The beam is a wedge that starts below
 * the light, and the z of its direction plays no part.
 */
public class RangedSpotLight extends SpotLight {
    /** In world units. A light with no range gives nothing. */
    public float range;

    /** How soon it dims: 0 lights most of the range evenly, and 50 is a small bright core with a wide halo. */
    public float falloff = 8;

    /**
     * Makes a light of intensity 1 with a soft edge. It copies the colour and the vectors.
     *
     * @param cutoffAngle in degrees, from the axis to the edge
     */
    public RangedSpotLight(Color color, Vector3 position, Vector3 direction, float range, float cutoffAngle) {
        set(color, position, direction, 1, cutoffAngle, 1);
        this.range = range;
    }

    /** Takes the range and the falloff too, if {@code other} has them. */
    @Override
    public RangedSpotLight set(SpotLight other) {
        super.set(other);
        if (other instanceof RangedSpotLight) {
            range = ((RangedSpotLight) other).range;
            falloff = ((RangedSpotLight) other).falloff;
        }
        return this;
    }
}
