package gdx.normalmap.shader;

import com.badlogic.gdx.utils.Array;

/** All the uniforms of one program, so that they can be found again after it is relinked. */
final class Uniforms {
    private final Array<Uniform> all = new Array<>();

    Uniform add(String name) {
        Uniform uniform = new Uniform(name);
        all.add(uniform);
        return uniform;
    }

    void locate(int program) {
        for (int i = 0; i < all.size; i++) all.get(i).locate(program);
    }
}
