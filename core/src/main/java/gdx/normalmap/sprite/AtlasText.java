package gdx.normalmap.sprite;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.files.FileHandleStream;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.BadInputException;
import java.io.BufferedReader;
import java.io.StringReader;

/**
 * Reads an atlas file as UTF-8, which packers write. libGDX reads it in the system's charset, which garbles accented
 * names.
 */
final class AtlasText {
    private AtlasText() {}

    /** @throws BadInputException if the file is missing or malformed */
    static TextureAtlasData read(FileHandle file, boolean flip) {
        if (!file.exists()) throw new BadInputException(file.path(), "there is no such file. Check the path.");
        String text = file.readString("UTF-8");
        FileHandle decoded = new FileHandleStream(file.path()) {
            @Override
            public BufferedReader reader(int bufferSize) {
                return new BufferedReader(new StringReader(text));
            }
        };
        try {
            return new TextureAtlasData(text.indexOf(0xFFFD) < 0 ? decoded : file, file.parent(), flip);
        } catch (GdxRuntimeException e) {
            throw new BadInputException(file.path(), e.getMessage().replace('\n', ' ') + ". Pack it again.");
        }
    }
}
