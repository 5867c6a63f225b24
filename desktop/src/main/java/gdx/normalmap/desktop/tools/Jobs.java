package gdx.normalmap.desktop.tools;

import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.maps.Picture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Pairs each input file of a command with an output path. The whole command is refused before any work if an output
 * would overwrite an input or another output.
 */
final class Jobs {
    private Jobs() {}

    /** One file to read, and one to write. */
    record Job(Path input, Path output) {
        @Override
        public String toString() {
            return input.toString();
        }
    }

    /**
     * Chooses the output path of each file. A single input is written to {@code output}, or into it if that is a
     * folder. The files of an input folder keep their relative paths under the folder {@code output}.
     *
     * @param suffix gives the text to insert before ".png" when the output's name is derived from the input's
     */
    static List<Job> plan(Path input, List<Path> files, Path output, Function<Path, String> suffix) {
        boolean folder = Files.isDirectory(input);
        if (folder) requireFolder(output);
        Map<Path, Job> jobs = new LinkedHashMap<>();
        for (Path file : files) {
            Path relative = folder ? input.relativize(file) : file.getFileName();
            Path target = folder || isFolder(output)
                    ? FileKinds.sibling(output.resolve(relative), FileKinds.stem(file) + suffix.apply(file) + ".png")
                    : output;
            Outputs.requirePng(target);
            Job clash = jobs.put(target, new Job(file, target));
            if (clash != null) {
                throw new BadInputException(
                        file.toString(), "this and " + clash.input + " would both become " + target + ". Rename one.");
            }
        }
        Outputs.requireNoInputs(jobs.keySet(), files);
        return List.copyOf(jobs.values());
    }

    /** Whether the output is an existing folder, or a path that does not exist yet and has no extension. */
    static boolean isFolder(Path output) {
        return Files.isDirectory(output)
                || !Files.exists(output) && FileKinds.extension(output).isEmpty();
    }

    /** Runs every job, reporting bad input and carrying on with the remaining jobs. Returns the exit status. */
    static <T> int forEach(List<T> jobs, Consumer<T> work) {
        int status = 0;
        for (T job : jobs) {
            try {
                work.accept(job);
            } catch (BadInputException e) {
                status = Failures.report(e);
            } catch (OutOfMemoryError e) {
                System.err.println(job + ": " + Failures.describe(e));
                status = Math.max(status, Failures.OTHER);
            }
        }
        return status;
    }

    static void requireFolder(Path output) {
        if (Files.isRegularFile(output) || !Files.exists(output) && FileKinds.isPicture(output)) {
            throw new BadInputException(
                    output.toString(), "there are several files to write, so the output must be a folder.");
        }
    }

    /** False for a file in an output folder nested in the input folder, so that earlier results are not read again. */
    static boolean isOutside(Path file, Path input, Path output) {
        Path in = input.toAbsolutePath().normalize(),
                out = output.toAbsolutePath().normalize();
        return in.startsWith(out) || !file.toAbsolutePath().normalize().startsWith(out);
    }

    static void write(Path output, Picture picture) {
        Outputs.writePng(output, picture);
        System.out.println("Wrote " + output);
    }

    static void requireRange(String option, float value, float min, float max) {
        if (!(value >= min && value <= max)) {
            throw new BadInputException(
                    option, value + " is out of range. Give a number from " + (int) min + " to " + (int) max + ".");
        }
    }
}
