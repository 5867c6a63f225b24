package gdx.normalmap.internal.radiance;

/**
 * A copy of a panorama that the game supplied as an array, kept so that a sky can be uploaded later. The copy has the
 * sky texture's size and encoding.
 */
final class StoredImage extends Downsampler implements LinearSource {
    private final HdrEncoding code;
    private byte[] texels = {};

    StoredImage(LinearSource source, HdrEncoding code) {
        super(SkyTexture.PANORAMA_SIDE, SkyTexture.PANORAMA_SIDE / 2);
        this.code = code;
        source.read(this);
    }

    @Override
    protected void putRow(int y, float[] rgb) {
        if (texels.length == 0) texels = new byte[4 * width * height];
        for (int x = 0; x < width; x++) code.encode(rgb, 3 * x, texels, 4 * (y * width + x));
    }

    @Override
    public void read(Downsampler out) {
        float[] row = new float[3 * width];
        out.begin(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) code.decode(texels, 4 * (y * width + x), row, 3 * x);
            out.addRow(y, row, 0);
        }
        out.flush();
    }
}
