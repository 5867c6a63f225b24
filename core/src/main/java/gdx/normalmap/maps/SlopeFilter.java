package gdx.normalmap.maps;

/** The kernel that computes slopes from heights: a central difference, averaged with those of the two adjacent rows. */
public enum SlopeFilter {
    /** The Sobel kernel, which weights the three rows 1, 2, 1. */
    SOBEL(1 / 4f),
    /** The Scharr kernel, which weights the three rows 3, 10, 3, and is the most accurate on diagonal slopes. */
    SCHARR(3 / 16f),
    /** A plain central difference in the texel's own row: the sharpest result, and the noisiest. */
    CENTRAL(0);

    final float sideWeight;

    SlopeFilter(float sideWeight) {
        this.sideWeight = sideWeight;
    }
}
