package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.shader.internal.input.LightScope;
import gdx.normalmap.shader.internal.light.LightPaths;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.KeySelector;
import gdx.normalmap.shader.internal.surface.FrameStage;
import gdx.normalmap.shader.internal.surface.TangentFrame;

/**
 * The compiled programs of one shader cache or sprite batch. A material gets at most three programs, however its point
 * and spot lights change.
 *
 * <p>The first program is exact: it is compiled for the lights that the material is first drawn under, so that absent
 * lights cost nothing. Other numbers of lights are drawn by general programs, called spares: one for lights in uniforms
 * and one for lights in the light grid. If the material already has two exact programs, as when some of its models are
 * scaled non-uniformly, a single spare serves both uniforms and grid.
 *
 * @param <P> a program, or the shader that holds it
 */
final class Programs<P extends Disposable> implements Disposable {
    final KeySelector selector;

    private final Compiler<P> compiler;
    private final ObjectMap<FeatureKey, P> compiled = new ObjectMap<>();
    private final ObjectMap<FeatureKey, MaterialHistory> histories = new ObjectMap<>();

    /** For each {@link LightScope}, by ordinal, whether a program of that scope has been compiled. */
    private final boolean[] scopes = new boolean[LightScope.values().length];

    /** Compiles the program for a feature key. */
    interface Compiler<P> {
        P compile(FeatureKey key, LightScope scope);
    }

    Programs(KeySelector selector, Compiler<P> compiler) {
        this.selector = selector;
        this.compiler = compiler;
    }

    /** Returns a program that draws the renderable, compiling one if necessary. Allocates only when it compiles. */
    P get(Renderable renderable) {
        P program = find(renderable, LightScope.EXACT);
        if (program == null) program = find(renderable, LightScope.ANY_COUNT);
        if (program == null) program = find(renderable, LightScope.ANY_LIGHTS);
        if (program == null) program = compile(renderable, nextScope(renderable));
        return program != null ? program : compile(renderable, LightScope.EXACT);
    }

    /** Compiles and returns a program. Returns null if the program exists already, or exceeds the device's limits. */
    @Null
    P compile(Renderable renderable, LightScope scope) {
        FeatureKey key = selector.select(renderable, scope);
        if (key == null) {
            selector.draw.notices.once("This device has no room for a program that serves any lights, so a new number"
                    + " of lights will compile a program during play. Lower maxLights, or use fewer maps.");
        }
        if (key == null || compiled.containsKey(key)) return null;
        compiled.put(key, compiler.compile(key, scope));
        scopes[scope.ordinal()] = true;
        return compiled.get(key);
    }

    private @Null P find(Renderable renderable, LightScope scope) {
        if (scope != LightScope.EXACT && !scopes[scope.ordinal()]) return null;
        FeatureKey key = selector.select(renderable, scope);
        return key == null ? null : compiled.get(key);
    }

    /** Chooses the light scope of the program to compile for a renderable that no existing program can draw. */
    private LightScope nextScope(Renderable renderable) {
        FeatureKey exact = selector.select(renderable);
        // The variant tangent-light always gets an exact program. A general (spare) program shades in world space,
        // which would look different on a coarse mesh.
        if (renderable.environment == null || FrameStage.frame(exact) == TangentFrame.TANGENT_LIGHT) {
            return LightScope.EXACT;
        }
        Renderable unshadowed = new Renderable().set(renderable);
        unshadowed.environment = withShadow(renderable.environment, null);
        FeatureKey material = selector.describeUnderAnyLights(unshadowed);
        if (!histories.containsKey(material)) histories.put(material, new MaterialHistory(exact));
        return histories.get(material).add(exact);
    }

    /** Returns a copy of the environment, with {@code map} as its shadow map. */
    static Environment withShadow(Environment environment, @Null ShadowMap map) {
        Environment other = new Environment();
        other.set(environment);
        other.shadowMap = map;
        return other;
    }

    @Override
    public void dispose() {
        for (P program : compiled.values()) program.dispose();
        compiled.clear();
        histories.clear();
        selector.dispose();
    }

    /** The record of the programs compiled on demand for one material, which decides the scope of the next one. */
    private static final class MaterialHistory {
        private final FeatureKey first;
        private int exactPrograms;
        private boolean lightsChanged;

        MaterialHistory(FeatureKey first) {
            this.first = first;
        }

        /**
         * Records a request for the exact program with this key, and returns the scope to compile: exact until the
         * material's lights have changed, and a general scope from then on.
         */
        LightScope add(FeatureKey exact) {
            lightsChanged |= !LightPaths.haveSameLights(first, exact);
            if (lightsChanged) return exactPrograms > 1 ? LightScope.ANY_LIGHTS : LightScope.ANY_COUNT;
            exactPrograms++;
            return LightScope.EXACT;
        }
    }
}
