package gdx.normalmap.internal.shadows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.utils.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShapeSetTest {
    @Test
    void findsWhatASearchOfAllShapesFindsAtAnyScale() {
        Random random = new Random(1);
        for (float unit : new float[] {0.001f, 1, 5000}) {
            ShapeSet set = new ShapeSet();
            List<Shape> all = new ArrayList<>();
            for (int i = 0; i < 3000; i++) {
                float size = unit * (i % 10 == 0 ? 300 * random.nextFloat() : 2);
                all.add(new Shape(Shape.box(0, 0, size, size), true));
                set.add(all.get(i));
            }
            for (int round = 0; round < 9000; round++) {
                float x = unit * (random.nextInt(2000) - 1000), y = unit * (random.nextInt(2000) - 1000);
                set.move(all.get(round % 3000), new Affine2().setToTranslation(x, y));
                if (round % 7 == 0) set.remove(all.get(random.nextInt(3000)));
                if (round % 50 > 0) continue;
                float radius = unit * random.nextInt(200);
                assertEquals(
                        all.stream()
                                .filter(shape -> set.has(shape) && shape.bounds.isWithin(radius, x, y))
                                .count(),
                        set.near(x, y, radius).size);
            }
        }
    }

    @Test
    void aLightSeesOnlyTheNearPartOfALongChain() {
        float[] ground = new float[60_002];
        for (int i = 0; i < ground.length; i += 2) ground[i] = 8 * i;
        Array<Shape> pieces = new Array<>();
        Shape.addTo(pieces, ground, false);
        ShapeSet set = new ShapeSet();
        int edges = 0, near = 0;
        for (Shape piece : pieces) {
            set.add(piece);
            edges += piece.edges();
        }
        for (Shape piece : set.near(90_000, 50, 300)) near += piece.edges();
        assertEquals(30_000, edges);
        assertTrue(near >= 37 && near <= 70, near + " edges");
    }
}
