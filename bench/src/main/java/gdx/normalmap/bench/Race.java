package gdx.normalmap.bench;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.ScreenUtils;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Times frames. Contestants take turns frame by frame, in changing order, and the median frame counts. */
final class Race {
    static final int WIDTH = 1280, HEIGHT = 720;
    private static final int WARM_UP = 60;

    private final int frames;

    Race(int frames) {
        this.frames = frames;
    }

    /** For frames that are slow. */
    Race shorter(int divisor) {
        return new Race(frames / divisor);
    }

    /** Each contestant's milliseconds until its frame is drawn. */
    double[] toFinish(Runnable... contestants) {
        return run(System::nanoTime, true, contestants);
    }

    /** Each contestant's milliseconds of this thread's CPU time, until its frame is submitted. */
    double[] toSubmit(Runnable... contestants) {
        return run(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime, false, contestants);
    }

    /** The bytes of the median frame. It counts libGDX's own garbage too, so 0 here is 0 from this module. */
    static double garbage(Runnable frame) {
        for (int i = 0; i < WARM_UP; i++) frame.run();
        double bytes = Table.median(IntStream.range(0, 41).mapToDouble(i -> Table.allocatedBy(frame)));
        Gdx.gl.glFinish();
        return bytes;
    }

    /** A race means nothing unless both draw the same: within 2 levels, but for this share of the values. */
    static void requireSamePicture(Runnable a, Runnable b, double outliers) {
        byte[] first = picture(a), second = picture(b);
        long differing = IntStream.range(0, first.length)
                .filter(i -> Math.abs((first[i] & 0xFF) - (second[i] & 0xFF)) > 2)
                .count();
        if (differing > outliers * first.length) {
            throw new IllegalStateException("The pictures differ in " + differing + " values.");
        }
        if (IntStream.range(0, first.length).noneMatch(i -> i % 4 != 3 && first[i] != 0)) {
            throw new IllegalStateException("The pictures are black.");
        }
    }

    private static byte[] picture(Runnable draw) {
        ScreenUtils.clear(Color.BLACK, true);
        draw.run();
        return ScreenUtils.getFrameBufferPixels(0, 0, WIDTH, HEIGHT, false);
    }

    private double[] run(LongSupplier clock, boolean untilDrawn, Runnable... contestants) {
        double[][] times = new double[contestants.length][frames];
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, contestants.length).boxed().toList());
        Random random = new Random(1);
        for (int round = -Math.min(WARM_UP, frames); round < frames; round++) {
            Collections.shuffle(order, random);
            for (int who : order) {
                ScreenUtils.clear(Color.BLACK, true);
                Gdx.gl.glFinish();
                long start = clock.getAsLong();
                contestants[who].run();
                if (untilDrawn) Gdx.gl.glFinish();
                times[who][Math.max(round, 0)] = (clock.getAsLong() - start) / 1e6;
            }
        }
        return Arrays.stream(times)
                .mapToDouble(own -> Table.median(Arrays.stream(own)))
                .toArray();
    }
}
