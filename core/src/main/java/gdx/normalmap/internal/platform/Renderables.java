package gdx.normalmap.internal.platform;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Pool;

/** Looks at what something would draw, outside a frame. */
public final class Renderables {
    private Renderables() {}

    /** Copies, which may be changed: a ModelCache hands out its own. */
    public static Array<Renderable> of(RenderableProvider source) {
        Array<Renderable> renderables = new Array<>();
        source.getRenderables(renderables, new Pool<Renderable>() {
            @Override
            protected Renderable newObject() {
                return new Renderable();
            }
        });
        for (int i = 0; i < renderables.size; i++) renderables.set(i, new Renderable().set(renderables.get(i)));
        return renderables;
    }
}
