package gdx.normalmap.desktop.loading;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.environment.EnvironmentMap;
import java.util.Arrays;
import java.util.List;

/**
 * Generates the built-in environment map: a neutral grey photo studio with softbox lights. The exposure is such that a
 * surface facing the default camera shows about its base colour. One softbox is much brighter than the rest, so that
 * bumps show on matte surfaces too.
 */
final class Studio {
    private static final int WIDTH = 512, HEIGHT = 256;
    private static final float FLOOR = 0.3f, WALL = 0.42f, CEILING = 0.6f;

    /** Half the width of a softbox's soft edge, as a fraction of the softbox's half size. */
    private static final float EDGE = 0.2f;

    private static final List<SoftBox> BOXES = List.of(
            SoftBox.at(-28, 38, 0.34f, 0.26f, 10), // the key light
            SoftBox.at(78, 12, 0.16f, 0.42f, 3.5f), // the fill light
            SoftBox.at(165, 35, 0.42f, 0.16f, 7), // the rim light
            SoftBox.at(-110, 8, 0.1f, 0.45f, 5),
            SoftBox.at(60, 75, 0.45f, 0.12f, 4));

    /**
     * A rectangular light at distance 1 from the origin, facing the origin. {@code right} and {@code up} are its axes,
     * divided by its half width and half height.
     */
    private record SoftBox(Vector3 centre, Vector3 right, Vector3 up, float radiance) {
        /** Creates a softbox. The angles are in degrees, and the azimuth runs from +Z towards +X. */
        static SoftBox at(float azimuth, float elevation, float halfWidth, float halfHeight, float radiance) {
            Vector3 centre =
                    new Vector3(Vector3.Z).rotate(Vector3.X, -elevation).rotate(Vector3.Y, azimuth);
            Vector3 right = new Vector3(Vector3.X).rotate(Vector3.Y, azimuth),
                    up = centre.cpy().crs(right);
            return new SoftBox(centre, right.scl(1 / halfWidth), up.scl(1 / halfHeight), radiance);
        }

        float radianceAlong(Vector3 direction) {
            float depth = direction.dot(centre);
            if (depth <= 0) return 0;
            float x = Math.abs(direction.dot(right)) / depth, y = Math.abs(direction.dot(up)) / depth;
            return radiance * smoothstep(1 + EDGE, 1 - EDGE, x) * smoothstep(1 + EDGE, 1 - EDGE, y);
        }
    }

    private Studio() {}

    static EnvironmentMap paint() {
        float[] rgb = new float[3 * WIDTH * HEIGHT];
        Vector3 direction = new Vector3();
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            double polar = Math.PI * (i / WIDTH + 0.5) / HEIGHT, turn = 2 * Math.PI * (i % WIDTH + 0.5) / WIDTH;
            direction.set((float) -Math.sin(turn), 0, (float) Math.cos(turn)).scl((float) Math.sin(polar));
            direction.y = (float) Math.cos(polar);
            Arrays.fill(rgb, 3 * i, 3 * i + 3, radiance(direction));
        }
        return new EnvironmentMap(WIDTH, HEIGHT, rgb);
    }

    private static float radiance(Vector3 direction) {
        float wall = MathUtils.lerp(WALL, CEILING, smoothstep(0, 1, direction.y));
        float light = MathUtils.lerp(FLOOR, wall, smoothstep(-0.2f, 0, direction.y));
        for (SoftBox box : BOXES) light += box.radianceAlong(direction);
        return light;
    }

    /** Goes smoothly from 0 to 1 as the value goes from {@code start} to {@code end}. */
    private static float smoothstep(float start, float end, float value) {
        return Interpolation.smooth.apply(MathUtils.clamp((value - start) / (end - start), 0, 1));
    }
}
