package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.diagnosis.MapCheck;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.desktop.importer.MapReplacement;
import gdx.normalmap.desktop.importer.ModelFiles;
import gdx.normalmap.desktop.importer.NormalMappedPart;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.MapFrame;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Retargeter;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.tangents.MeshData;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.Triangles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that re-encodes a model's normal maps for a different tangent frame, or for object space. */
@Command(name = "retarget", sortOptions = false, description = "Rewrites a model's normal map for another frame.")
public final class RetargetCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = "A model file, or a folder of them.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A PNG file; or a folder, for several models or maps.")
    private Path output;

    @Option(
            names = "--from",
            paramLabel = "FRAME",
            description = "vertex (default; as bakers write), derivative, cotangent or object.")
    private MapFrame from = MapFrame.VERTEX;

    @Option(names = "--to", required = true, paramLabel = "FRAME", description = "The same choices.")
    private MapFrame to;

    @Option(names = "--map", paramLabel = "FILE", description = "A map to read in place of the model's own.")
    private @Null Path map;

    @Option(
            names = "--convention",
            paramLabel = "NAME",
            description = "Of the tangent-space maps, in and out: opengl (default) or directx.")
    private Convention convention = Convention.OPENGL;

    @Override
    public Integer call() {
        List<Path> models = FileKinds.expand(input, FileKinds::isModel, "models");
        List<Path> inputs = new ArrayList<>(models);
        Map<Path, Picture> results = new LinkedHashMap<>();
        int status = Jobs.forEach(models, model -> {
            ModelDraft draft = ModelFiles.read(model, new ConsoleProgress(model));
            try {
                if (map != null) MapReplacement.apply(draft, map);
                draft.warnings.forEach(Failures::warn);
                draft.files.forEach(file -> inputs.add(file.file().toPath()));
                retargetAll(model, draft, results);
            } finally {
                draft.dispose();
            }
        });
        if (results.isEmpty() && status == 0) {
            throw new BadInputException(input.toString(), "no material has a normal map. Name one with --map=FILE.");
        }
        // Nothing is written until every model has been read, since an output must not overwrite any model's texture.
        Outputs.requireNoInputs(results.keySet(), inputs);
        results.forEach(Jobs::write);
        return status;
    }

    private void retargetAll(Path model, ModelDraft draft, Map<Path, Picture> results) {
        for (MeshData mesh : draft.meshes) mesh.generateTangents(TangentMethod.MIKKTSPACE);
        Map<FileHandle, List<NormalMappedPart>> partsByMap = new LinkedHashMap<>();
        for (NormalMappedPart part : NormalMappedPart.of(draft)) {
            partsByMap
                    .computeIfAbsent(draft.fileOf(part.map()), file -> new ArrayList<>())
                    .add(part);
        }

        boolean folder = Files.isDirectory(input) || Jobs.isFolder(output) || partsByMap.size() > 1;
        if (folder) Jobs.requireFolder(output);
        Path place = output.resolve(Files.isDirectory(input) ? input.relativize(model) : model.getFileName());
        partsByMap.forEach((file, parts) -> {
            Path target = folder
                    ? place.resolveSibling(model.getFileName() + "-"
                            + file.nameWithoutExtension().replaceFirst(".*#", "") + ".png")
                    : output;
            Outputs.requirePng(target);
            if (results.put(target, retarget(model, file, parts)) != null) {
                throw new BadInputException(
                        model.toString(), "two of its maps would both become " + target + ". Rename one.");
            }
        });
    }

    private Picture retarget(Path model, FileHandle file, List<NormalMappedPart> parts) {
        Picture source = Pictures.read(file);
        if (source.isGrey()) {
            throw new BadInputException(file.path(), "this is a height image. Make a normal map of it with generate.");
        }
        if (from != MapFrame.OBJECT) {
            if (!MapCheck.resemblesTangentMap(source)) {
                Failures.warn(file.path() + ": this looks unlike a tangent-space map. Did you mean --from=object?");
            }
            if (MapCheck.hasTwoChannels(source)) NormalMaps.rebuildZ(source);
            if (convention == Convention.DIRECTX) NormalMaps.flipGreen(source);
        }
        Retargeter retargeter = new Retargeter(model.toString(), source, from, to);
        retargeter.progress = new ConsoleProgress(file);
        for (NormalMappedPart part : parts) {
            Triangles triangles = part.triangles();
            if (triangles == null) {
                throw new BadInputException(model.toString(), "a mesh has no UVs or no normals. Export it with both.");
            }
            retargeter.add(triangles, part.tangents());
        }
        Picture result = retargeter.finish();
        if (convention == Convention.DIRECTX && to != MapFrame.OBJECT) NormalMaps.flipGreen(result);
        return result;
    }
}
