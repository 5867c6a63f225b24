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
 * The compiled programs of one cache or batch. A material gets at most three, however point and spot lights come and
 * go. It starts with an exact program for the lights that it is first drawn under, so that absent lights cost nothing.
 * Other numbers of lights go to a spare for uniforms and one for the grid. If the material already has two exact
 * programs, as it does when some of its models are stretched, a single spare serves both paths.
 *
 * @param <P> a program, or the shader that holds it
 */
final class Programs<P extends Disposable> implements Disposable {
    final KeySelector selector;

    private final Compiler<P> compiler;
    private final ObjectMap<FeatureKey, P> compiled = new ObjectMap<>();
    private final ObjectMap<FeatureKey, Family> families = new ObjectMap<>();

    /** For each scope, whether any program has it. */
    private final boolean[] scopes = new boolean[LightScope.values().length];

    /** Makes the program of a key. */
    interface Compiler<P> {
        P compile(FeatureKey key, LightScope scope);
    }

    Programs(KeySelector selector, Compiler<P> compiler) {
        this.selector = selector;
        this.compiler = compiler;
    }

    /** Returns a program that draws the renderable. Makes garbage only when it compiles. */
    P get(Renderable renderable) {
        P program = find(renderable, LightScope.EXACT);
        if (program == null) program = find(renderable, LightScope.ANY_COUNT);
        if (program == null) program = find(renderable, LightScope.ANY_LIGHTS);
        if (program == null) program = compile(renderable, nextScope(renderable));
        return program != null ? program : compile(renderable, LightScope.EXACT);
    }

    /** Returns the new program, or null if it is there already or the device has no room for it. */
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

    /** The scope to compile for a renderable that no program serves. */
    private LightScope nextScope(Renderable renderable) {
        FeatureKey exact = selector.select(renderable);
        // A spare shades in world space, which on a coarse mesh is not the image of the variant tangent-light.
        if (renderable.environment == null || FrameStage.frame(exact) == TangentFrame.TANGENT_LIGHT) {
            return LightScope.EXACT;
        }
        Renderable unshadowed = new Renderable().set(renderable);
        unshadowed.environment = withShadow(renderable.environment, null);
        FeatureKey material = selector.describeUnderAnyLights(unshadowed);
        if (!families.containsKey(material)) families.put(material, new Family(exact));
        return families.get(material).add(exact);
    }

    /** Returns a copy of the environment that has another shadow map. */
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
        families.clear();
        selector.dispose();
    }

    /** What has been compiled for one material during play. */
    private static final class Family {
        private final FeatureKey first;
        private int exactPrograms;
        private boolean lightsChanged;

        Family(FeatureKey first) {
            this.first = first;
        }

        /** Returns the scope of the program that is to draw in place of this exact one. */
        LightScope add(FeatureKey exact) {
            lightsChanged |= !LightPaths.haveSameLights(first, exact);
            if (lightsChanged) return exactPrograms > 1 ? LightScope.ANY_LIGHTS : LightScope.ANY_COUNT;
            exactPrograms++;
            return LightScope.EXACT;
        }
    }
}
