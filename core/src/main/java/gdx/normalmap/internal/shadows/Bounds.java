package gdx.normalmap.internal.shadows;

/** The axis-aligned bounding box of some 2D points. Unlike a Rectangle, it may be empty, and it includes its edges. */
final class Bounds {
    private float left, bottom, right, top;

    void clear() {
        left = bottom = Float.MAX_VALUE;
        right = top = -Float.MAX_VALUE;
    }

    void include(float x, float y) {
        left = Math.min(left, x);
        right = Math.max(right, x);
        bottom = Math.min(bottom, y);
        top = Math.max(top, y);
    }

    boolean overlaps(float minX, float minY, float maxX, float maxY) {
        return left <= maxX && right >= minX && bottom <= maxY && top >= minY;
    }

    boolean isWithin(float distance, float x, float y) {
        float across = Math.max(Math.max(left - x, x - right), 0);
        float upwards = Math.max(Math.max(bottom - y, y - top), 0);
        return across * across + upwards * upwards <= distance * distance;
    }

    float centreX() {
        return left / 2 + right / 2;
    }

    float centreY() {
        return bottom / 2 + top / 2;
    }

    float greaterSide() {
        return Math.max(width(), height());
    }

    boolean isInside(float minX, float minY, float maxX, float maxY) {
        return left >= minX && right <= maxX && bottom >= minY && top <= maxY;
    }

    float width() {
        return right - left;
    }

    float height() {
        return top - bottom;
    }
}
