package gdx.normalmap.obj;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import java.util.Locale;

/** Lists the files that an OBJ or MTL file refers to, without parsing its geometry or materials. */
final class NamedFiles {
    private NamedFiles() {}

    /** Splits the text after "mtllib" into file names. A name may contain spaces, so the split is after each ".mtl". */
    static String[] libraries(String line) {
        return line.replaceAll("(\\.[mM][tT][lL])\"?\\s+\"?", "$1\n")
                .replace("\"", "")
                .split("\n");
    }

    /**
     * Returns the files that {@code file} refers to, resolved against its folder. An absolute path, which comes from
     * the artist's computer, is reduced to its file name.
     */
    static Array<FileHandle> in(FileHandle file, int maxMebibytes) {
        Array<FileHandle> files = new Array<>();
        LineScanner in = new LineScanner(file, maxMebibytes);
        MapKeywords keywords = new MapKeywords(in);
        while (in.nextLine()) {
            String keyword = in.word().toLowerCase(Locale.ROOT);
            if ("mtllib".equals(keyword)) {
                for (String name : libraries(in.rest())) add(file, name, files);
                // The length test avoids a slow regex match on each v, vt, vn and f line.
            } else if (keyword.length() > 2 && MapKeywords.isMap(keyword)) {
                MapStatement map = new MapStatement(in);
                if (keywords.types(keyword, map) != 0 || "map_d".equals(keyword)) add(file, map.file, files);
            }
        }
        return files;
    }

    private static void add(FileHandle referrer, String name, Array<FileHandle> out) {
        String path = name.replace('\\', '/');
        if (path.startsWith("/") || path.indexOf(':') == 1) path = path.substring(path.lastIndexOf('/') + 1);
        FileHandle file = referrer.parent();
        for (String step : path.split("/+")) {
            if (!".".equals(step)) file = "..".equals(step) ? file.parent() : file.child(step);
        }
        if (!path.isEmpty()) out.add(file);
    }
}
