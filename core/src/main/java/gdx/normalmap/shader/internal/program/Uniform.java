package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Vector3;

/**
 * One uniform of a program. A setter does nothing if the compiler has removed the uniform. The setters of a single
 * scalar or vector also skip a value that is unchanged.
 */
public final class Uniform {
    final String name;

    private int location = -1;
    private float x, y, z, w;

    Uniform(String name) {
        this.name = name;
    }

    /** Looks up the location in a newly linked program, and forgets the cached value. */
    void locate(int program) {
        location = Gdx.gl.glGetUniformLocation(program, name);
        x = Float.NaN;
    }

    public boolean isActive() {
        return location >= 0;
    }

    public void setInt(int unit) {
        if (changes(unit, 0, 0, 0)) Gdx.gl.glUniform1i(location, unit);
    }

    public void set(float value) {
        if (changes(value, 0, 0, 0)) Gdx.gl.glUniform1f(location, value);
    }

    public void set(float x, float y) {
        if (changes(x, y, 0, 0)) Gdx.gl.glUniform2f(location, x, y);
    }

    public void set(float x, float y, float z) {
        if (changes(x, y, z, 0)) Gdx.gl.glUniform3f(location, x, y, z);
    }

    public void set(float x, float y, float z, float w) {
        if (changes(x, y, z, w)) Gdx.gl.glUniform4f(location, x, y, z, w);
    }

    public void set(Vector3 vector) {
        set(vector.x, vector.y, vector.z);
    }

    public void set(Vector3 vector, float w) {
        set(vector.x, vector.y, vector.z, w);
    }

    /**
     * Sets an array of vectors of {@code width} floats. GWT ignores {@code count}, so {@code values} must be no longer
     * than the uniform.
     */
    public void setVectors(int width, float[] values, int count) {
        if (width == 1 && isActive()) Gdx.gl.glUniform1fv(location, count, values, 0);
        if (width == 2 && isActive()) Gdx.gl.glUniform2fv(location, count, values, 0);
        if (width == 3 && isActive()) Gdx.gl.glUniform3fv(location, count, values, 0);
        if (width == 4 && isActive()) Gdx.gl.glUniform4fv(location, count, values, 0);
    }

    public void setMatrices(int size, float[] columns, int count) {
        if (size == 3 && isActive()) Gdx.gl.glUniformMatrix3fv(location, count, false, columns, 0);
        if (size == 4 && isActive()) Gdx.gl.glUniformMatrix4fv(location, count, false, columns, 0);
    }

    private boolean changes(float x, float y, float z, float w) {
        if (!isActive() || x == this.x && y == this.y && z == this.z && w == this.w) return false;
        this.x = x;
        this.y = y;
        this.z = z;
        this.w = w;
        return true;
    }
}
