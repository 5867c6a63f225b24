package gdx.normalmap.obj;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import gdx.normalmap.Progress;
import gdx.normalmap.tangents.MeshData;
import java.nio.charset.StandardCharsets;

/** Reaches the OBJ parser without its loader, whose textures need a back end. */
public final class ObjText {
    private ObjText() {}

    public static MeshData parse(String text) {
        ObjParser obj = new ObjParser(new LineScanner(new MemoryFile(text), 1), Progress.NONE);
        MeshData mesh = obj.vertices.toMeshData();
        MeshPart part = new MeshPart("all", null, 0, 0, GL20.GL_TRIANGLES);
        mesh.addPart(part, obj.groups.get("default").get("").toArray(), 0);
        return mesh;
    }

    private static final class MemoryFile extends FileHandle {
        private final byte[] bytes;

        MemoryFile(String text) {
            super("model.obj");
            bytes = text.getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public boolean exists() {
            return true;
        }

        @Override
        public boolean isDirectory() {
            return false;
        }

        @Override
        public long length() {
            return bytes.length;
        }

        @Override
        public byte[] readBytes() {
            return bytes;
        }
    }
}
