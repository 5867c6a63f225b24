package gdx.normalmap.internal.images;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads an image's size from the first bytes of a PNG, JPEG, BMP, GIF or TGA file, without decoding it. */
final class ImageHeader {
    /** The type of the CgBI chunk, which Xcode puts first in a PNG that it has recompressed. */
    static final int APPLE_CHUNK = 0x43674249;

    private final DataInputStream in;

    /** The image's size in pixels. Both stay 0 if the file is in none of the known formats. */
    int width, height;

    ImageHeader(InputStream stream, boolean tga) throws IOException {
        in = new DataInputStream(stream);
        int magic = in.readUnsignedShort();
        if (magic == 0x8950) {
            skip(10);
            if (in.readInt() == APPLE_CHUNK) skip(16);
            width = in.readInt();
            height = in.readInt();
        } else if (magic == 0xFFD8) {
            readJpeg();
        } else if (magic == ('B' << 8 | 'M')) {
            skip(12);
            boolean oldHeader = littleInt() == 12;
            width = oldHeader ? littleShort() : littleInt();
            height = Math.abs(oldHeader ? littleShort() : littleInt());
        } else if (magic == ('G' << 8 | 'I') || tga && (magic & 0xFF) <= 1) { // a TGA's second byte is 0 or 1
            skip(magic == ('G' << 8 | 'I') ? 4 : 10);
            width = littleShort();
            height = littleShort();
        }
    }

    /** Skips JPEG segments up to the start-of-frame marker, and reads the size from that segment. */
    private void readJpeg() throws IOException {
        while (true) {
            if (in.readUnsignedByte() != 0xFF) continue; // padding
            int marker = in.readUnsignedByte();
            while (marker == 0xFF) marker = in.readUnsignedByte();
            int length = in.readUnsignedShort();
            if (marker >= 0xC0 && marker <= 0xC3) {
                skip(1);
                height = in.readUnsignedShort();
                width = in.readUnsignedShort();
                return;
            }
            if (marker == 0xDA) return; // image data has begun, so the frame was of an unsupported type
            skip(length - 2);
        }
    }

    private void skip(int bytes) throws IOException {
        for (int i = 0; i < bytes; i++) in.readUnsignedByte();
    }

    private int littleShort() throws IOException {
        return in.readUnsignedByte() | in.readUnsignedByte() << 8;
    }

    private int littleInt() throws IOException {
        return littleShort() | littleShort() << 16;
    }
}
