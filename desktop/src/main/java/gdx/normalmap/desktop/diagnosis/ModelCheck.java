package gdx.normalmap.desktop.diagnosis;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.desktop.importer.NormalMappedPart;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.tangents.MeshData;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.Triangles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds faults in a model's meshes that spoil normal mapping, such as missing UVs or wrong tangents. Run the check
 * before generating tangents, so that it examines the tangents stored in the file.
 */
public final class ModelCheck {
    private long triangles, unmapped, withoutTangents, zeroTangents, mismatchedTangents, flippedTangents, withoutUvArea;

    private static final String FLIPPED =
            "The bitangents point down the map, not up, so bumps will face the wrong way.";

    private ModelCheck() {}

    public static List<Finding> meshes(String name, ModelDraft draft) {
        List<Finding> findings = new ArrayList<>();
        List<NormalMappedPart> parts = NormalMappedPart.of(draft);
        if (parts.isEmpty() && !hasUvs(draft)) {
            findings.add(Finding.problem(
                    name, "The model has no UVs, so no map can lie on it.", "unwrap it, and export it with UVs."));
        } else if (parts.isEmpty() && draft.warnings.isEmpty()) {
            findings.add(Finding.note(
                    name,
                    "No material has a normal map. Give it one with --normalMap.file=MAP, or drop one on the window."));
        }
        if (isInvisible(draft)) {
            findings.add(Finding.problem(
                    name,
                    "Every material is fully transparent, so nothing will be seen.",
                    "give them an alpha above 0."));
        }
        ModelCheck counts = new ModelCheck();
        parts.forEach(counts::count);
        counts.report(name, findings);
        return findings;
    }

    /**
     * Returns the distinct normal map files of a model, except grey bump maps, which the loader converts to normals.
     */
    public static List<FileHandle> maps(ModelDraft draft) {
        Set<FileHandle> files = new LinkedHashSet<>();
        Map<FileHandle, Boolean> grey = new HashMap<>(); // many materials may share an image
        for (Material material : draft.model.materials) {
            if (!(material.get(TextureAttribute.Normal) instanceof TextureAttribute map)) continue;
            FileHandle file = draft.fileOf(map);
            boolean converted = draft.isFromBumpSlot(map)
                    && grey.computeIfAbsent(file, each -> MapContents.isHeightMap(Pictures.read(each)));
            if (!converted) files.add(file);
        }
        return List.copyOf(files);
    }

    /**
     * Replaces two problems with one note if both are in the list: an inverted green channel, and flipped bitangents.
     * The two errors cancel out, so the model is lit correctly.
     */
    public static void cancelFlips(List<Finding> findings) {
        List<Finding> flipped = findings.stream()
                .filter(finding -> finding.text().startsWith(FLIPPED))
                .toList();
        List<Finding> green = findings.stream()
                .filter(finding -> finding.text().startsWith("Green points"))
                .toList();
        if (flipped.isEmpty() || green.isEmpty() || !green.stream().allMatch(Finding::isProblem)) return;
        findings.removeAll(green);
        findings.replaceAll(finding -> !flipped.contains(finding)
                ? finding
                : Finding.note(
                        finding.place(),
                        "The map's green and the stored bitangents are both reversed, which cancels."
                                + " Keep both, and a variant that uses the tangents."));
    }

    private static boolean isInvisible(ModelDraft draft) {
        for (Material material : draft.model.materials) {
            if (!(material.get(BlendingAttribute.Type) instanceof BlendingAttribute blending) || blending.opacity > 0) {
                return false;
            }
        }
        return draft.model.materials.notEmpty();
    }

    private static boolean hasUvs(ModelDraft draft) {
        for (MeshData mesh : draft.meshes) {
            if (mesh.attribute(Usage.TextureCoordinates, 0, 2) != null) return true;
        }
        return false;
    }

    private void count(NormalMappedPart part) {
        int count = part.indices().length / 3;
        triangles += count;
        Triangles mesh = part.triangles();
        if (mesh == null) {
            unmapped += count;
            return;
        }
        float[] tangents = part.tangents();
        if (tangents == null) withoutTangents += count;
        float[] fromUvs = new float[tangents == null ? 0 : tangents.length];
        if (tangents != null) TangentMethod.MIKKTSPACE.generate(mesh, fromUvs);
        for (int first = 0; first < mesh.cornerCount(); first += 3) {
            if (mesh.uvArea(first) == 0) {
                withoutUvArea++;
            } else if (tangents != null
                    && (isZero(tangents, first) || isZero(tangents, first + 1) || isZero(tangents, first + 2))) {
                zeroTangents++;
            } else if (tangents != null && disagree(tangents, fromUvs, 4 * first)) {
                mismatchedTangents++;
                if (pointsSameWay(tangents, fromUvs, 4 * first)) flippedTangents++;
            }
        }
    }

    private void report(String name, List<Finding> out) {
        if (unmapped > 0) {
            out.add(Finding.problem(
                    name,
                    share(unmapped) + " no UVs or no normals, so the map is ignored there.",
                    "unwrap the mesh, and export it with UVs and normals."));
        }
        if (withoutUvArea > 0 && withoutUvArea <= triangles / 100) {
            out.add(Finding.note(name, share(withoutUvArea) + " no UV area, and so only the plain normal."));
        } else if (withoutUvArea > 0) {
            out.add(Finding.problem(
                    name,
                    share(withoutUvArea) + " no UV area, and so no tangent frame.",
                    "unwrap those faces, and bake again."));
        }
        if (zeroTangents > 0) {
            out.add(Finding.problem(
                    name,
                    share(zeroTangents) + " zero tangents.",
                    "export the mesh without tangents, and call NormalMapping.prepare(model)."));
        }
        if (flippedTangents > 0.9 * triangles) {
            out.add(Finding.problem(name, FLIPPED, "export the mesh without tangents, or use the variant derivative."));
        } else if (mismatchedTangents > triangles / 10) { // any two tangent generators differ at poles and seams
            out.add(Finding.problem(
                    name,
                    share(mismatchedTangents)
                            + " tangents that do not follow the map's UVs, so bumps will face the wrong way."
                            + " They may belong to another UV set.",
                    "export the mesh without tangents, or use the variant derivative."));
        }
        if (withoutTangents > 0) {
            out.add(Finding.note(
                    name,
                    "Tangents are missing from the file. The viewer and NormalMapObjLoader"
                            + " generate them; with another loader, call NormalMapping.prepare(model)."));
        }
    }

    private String share(long count) {
        return count + " of " + triangles + " mapped triangles " + (count == 1 ? "has" : "have");
    }

    /** Whether the stored tangent differs from the generated unit tangent in handedness, or by over 60 degrees. */
    private static boolean disagree(float[] stored, float[] unit, int at) {
        return stored[at + 3] != unit[at + 3] || !pointsSameWay(stored, unit, at);
    }

    private static boolean pointsSameWay(float[] stored, float[] unit, int at) {
        float along = Vector3.dot(stored[at], stored[at + 1], stored[at + 2], unit[at], unit[at + 1], unit[at + 2]);
        return along >= 0.5f * Vector3.len(stored[at], stored[at + 1], stored[at + 2]);
    }

    private static boolean isZero(float[] tangents, int corner) {
        return tangents[4 * corner] == 0 && tangents[4 * corner + 1] == 0 && tangents[4 * corner + 2] == 0;
    }
}
