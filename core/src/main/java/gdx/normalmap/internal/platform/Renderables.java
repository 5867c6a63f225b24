package gdx.normalmap.internal.platform;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Pool;

/** Collects the renderables of a RenderableProvider without a ModelBatch. */
public final class Renderables {
    private Renderables() {}

    /**
     * Returns copies of the source's renderables, which the caller may change. A ModelCache would otherwise hand out
     * the renderables that it keeps.
     */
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
