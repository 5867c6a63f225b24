package gdx.normalmap.obj;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectIntMap;
import com.badlogic.gdx.utils.OrderedMap;
import com.badlogic.gdx.utils.OrderedSet;
import gdx.normalmap.Progress;

/** Reads the statements of an OBJ file into vertices, and into triangles sorted by group and material. */
final class ObjParser {
    static final int MAX_TRIANGLES = 10_000_000;

    private static final int LINES_PER_REPORT = 1 << 14;

    final ObjVertices vertices = new ObjVertices();
    final OrderedSet<String> libraries = new OrderedSet<>();

    /** The triangles' vertex indices, keyed first by group name and then by material name. */
    final OrderedMap<String, OrderedMap<String, IntArray>> groups = new OrderedMap<>();

    /** The line number of the first normal with a NaN or infinite component, or 0 if there is none. */
    int firstBadNormal;

    private final LineScanner in;
    private final Polygon polygon = new Polygon(vertices.positions);
    private final IntArray faceUvs = new IntArray(), faceNormals = new IntArray(), faceVertices = new IntArray();
    private final Vector3 faceNormal = new Vector3();
    private final ObjectIntMap<String> smoothingGroups = new ObjectIntMap<>();

    private String group = "default";
    private String material = "";
    private @Null IntArray triangles;
    private int triangleCount;

    /** The number of the current smoothing group, counting from 1; 0 while faces are flat-shaded. */
    private int smoothingGroup;

    ObjParser(LineScanner in, Progress progress) {
        this.in = in;
        for (int statements = 1; in.nextLine(); statements++) {
            statement();
            if (statements % LINES_PER_REPORT == 0) progress.report(in.fractionRead());
        }
        if (triangleCount == 0) {
            throw in.error("the file ends without a face. It is cut short, or not an OBJ; export it again.");
        }
    }

    private void statement() {
        if (in.takeWord("f")) {
            face();
        } else if (in.takeWord("v")) {
            position();
        } else if (in.takeWord("vt")) {
            vertices.uvs.add(in.number(), in.hasMore() ? in.number() : 0);
        } else if (in.takeWord("vn")) {
            normal(in.numberOrNan(), in.numberOrNan(), in.numberOrNan());
        } else if (in.takeWord("o") || in.takeWord("g")) {
            if (in.hasMore()) group = in.rest();
            triangles = null;
        } else if (in.takeWord("usemtl")) {
            material = in.rest();
            triangles = null;
        } else if (in.takeWord("s")) {
            smoothing(in.word());
        } else if (in.takeWord("mtllib") && in.hasMore()) {
            libraries.add(in.rest());
        }
    }

    /** Reads a "v" statement: x, y and z, optionally followed by a weight, which is ignored, or by an RGB colour. */
    private void position() {
        vertices.positions.add(in.number(), in.number(), in.number());
        if (!in.hasMore()) return;
        float red = in.number();
        if (in.hasMore()) vertices.colorLastPosition(red, in.number(), in.number());
    }

    /**
     * Stores the normal of a "vn" statement. A NaN normal is stored as zero, which marks it to be computed from the
     * faces.
     */
    private void normal(float x, float y, float z) {
        if (!Float.isNaN(x + y + z)) {
            vertices.normals.add(x, y, z);
            return;
        }
        if (firstBadNormal == 0) firstBadNormal = in.line();
        vertices.normals.add(0, 0, 0);
    }

    private void smoothing(String name) {
        boolean flat = name.isEmpty() || "0".equals(name) || "off".equalsIgnoreCase(name);
        if (!flat && !smoothingGroups.containsKey(name)) smoothingGroups.put(name, smoothingGroups.size + 1);
        smoothingGroup = smoothingGroups.get(name, 0);
    }

    private void face() {
        polygon.corners.clear();
        faceUvs.clear();
        faceNormals.clear();
        while (in.hasMore()) corner();
        int corners = polygon.corners.size;
        if (corners < 3) {
            throw in.error(
                    "a face needs 3 corners, but has " + corners + ". The file may be cut short; export it again.");
        }
        triangleCount += corners - 2;
        if (triangleCount > MAX_TRIANGLES) {
            throw in.error("the model has more than the limit of " + MAX_TRIANGLES + " triangles. Decimate it.");
        }

        makeFaceVertices();
        if (!polygon.triangulate(faceVertices, triangles())) {
            throw in.error("this concave face has more than the limit of " + Polygon.MAX_CONCAVE_CORNERS
                    + " corners. Export the model triangulated.");
        }
    }

    /** Reads one corner of a face, written as v, v/vt, v//vn or v/vt/vn. */
    private void corner() {
        polygon.corners.add(index("vertex", vertices.positions.size / 3));
        boolean slash = in.take('/');
        faceUvs.add(slash && startsIndex() ? index("UV", vertices.uvs.size / 2) : ObjVertices.ABSENT);
        faceNormals.add(
                slash && in.take('/') && startsIndex()
                        ? index("normal", vertices.normals.size / 3)
                        : ObjVertices.ABSENT);
        if (faceUvs.peek() < 0 != faceUvs.first() < 0 || faceNormals.peek() < 0 != faceNormals.first() < 0) {
            throw in.error("the corners of this face differ in form. The file may be cut short; export it again.");
        }
    }

    private boolean startsIndex() {
        return in.peek() > ' ' && in.peek() != '/';
    }

    private int index(String what, int count) {
        int written = in.integer();
        int index = written < 0 ? count + written : written - 1;
        if (index < 0 || index >= count) {
            throw in.error(what + " index " + written + " is out of range: " + count
                    + " are defined so far, counted from 1. Export the model again.");
        }
        return index;
    }

    private void makeFaceVertices() {
        faceVertices.clear();
        boolean measured = false;
        for (int k = 0; k < polygon.corners.size; k++) {
            int position = polygon.corners.items[k], uv = faceUvs.items[k], normal = faceNormals.items[k];
            if (normal != ObjVertices.ABSENT && !vertices.isZeroNormal(normal)) {
                faceVertices.add(vertices.vertex(position, uv, normal));
                continue;
            }
            if (!measured) polygon.normal(faceNormal);
            measured = true;
            boolean flat = smoothingGroup == 0; // each flat face gets a unique, negative smoothing group below
            faceVertices.add(vertices.smoothedVertex(
                    position, uv, flat ? -triangleCount : smoothingGroup, faceNormal, flat ? 1 : polygon.angleAt(k)));
        }
    }

    private IntArray triangles() {
        if (triangles == null) {
            if (!groups.containsKey(group)) groups.put(group, new OrderedMap<>(2));
            OrderedMap<String, IntArray> byMaterial = groups.get(group);
            if (!byMaterial.containsKey(material)) byMaterial.put(material, new IntArray());
            triangles = byMaterial.get(material);
        }
        return triangles;
    }
}
