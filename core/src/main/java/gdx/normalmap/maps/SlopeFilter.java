package gdx.normalmap.maps;

/** How a slope is measured: as the difference of two neighbours, averaged with the rows on either side. */
public enum SlopeFilter {
    /** Rows weighted 1, 2, 1. */
    SOBEL(1 / 4f),
    /** Rows weighted 3, 10, 3, which treats diagonals most evenly. */
    SCHARR(3 / 16f),
    /** The texel's own row alone: the sharpest and the noisiest. */
    CENTRAL(0);

    final float sideWeight;

    SlopeFilter(float sideWeight) {
        this.sideWeight = sideWeight;
    }
}
