package gdx.normalmap.desktop.files;

import com.badlogic.gdx.files.FileHandle;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file handle that the viewer passes to core's loaders. An image in a format that libGDX lacks is converted to PNG
 * when read, and a child with a non-ASCII name is also looked for in other encodings and Unicode normal forms.
 */
final class ViewerFile extends FileHandle {
    /** The legacy encodings to try for a file name that was not valid UTF-8, and so was decoded as Latin-1. */
    private static final List<String> CODE_PAGES =
            List.of("GBK", "Shift_JIS", "windows-1251", "windows-1250", "EUC-KR", "Big5");

    private SoftReference<byte[]> converted = new SoftReference<>(null);

    ViewerFile(File file) {
        super(file);
    }

    @Override
    public FileHandle child(String name) {
        File written = resolve(name);
        if (written.exists() || name.chars().allMatch(c -> c < 0x80)) return new ViewerFile(written);
        return new ViewerFile(spellings(name)
                .map(this::resolve)
                .filter(File::exists)
                .findFirst()
                .orElse(written));
    }

    @Override
    public FileHandle sibling(String name) {
        return parent().child(name);
    }

    @Override
    public FileHandle parent() {
        File parent = file.getParentFile() != null
                ? file.getParentFile()
                : file.getAbsoluteFile().getParentFile();
        return parent != null ? new ViewerFile(parent) : this;
    }

    @Override
    public InputStream read() {
        if (!ForeignPictures.reads(extension())) return super.read();
        byte[] png = converted.get();
        if (png == null) png = ForeignPictures.asPng(new FileHandle(file));
        converted = new SoftReference<>(png);
        return new ByteArrayInputStream(png);
    }

    private File resolve(String name) {
        return new File(name).isAbsolute() ? new File(name) : new File(file, name);
    }

    private static Stream<String> spellings(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
        return Stream.concat(
                Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD).map(form -> Normalizer.normalize(name, form)),
                CODE_PAGES.stream().filter(Charset::isSupported).map(page -> new String(bytes, Charset.forName(page))));
    }
}
