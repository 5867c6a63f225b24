package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Attributes;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.SpotLightsAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.Occluder;
import gdx.normalmap.sprite.Occluders;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A batch that has lived through a seeded game draws what a new batch draws. */
@ExtendWith(RealGl.class)
class HistoryTest {
    private static final int STEPS = 10, ACTIONS_IN_STEP = 4;

    private final NormalMapConfig config = new NormalMapConfig();
    private final List<Environment> environments = List.of(new Environment(), new Environment());
    private final Camera camera = Rig.perspective(0, -1, 3);
    private Random random;

    private <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Vector3 anyPlace() {
        return new Vector3(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(0.3f, 1));
    }

    private Color anyColor() {
        return new Color(0, 0, 0, 1).fromHsv(random.nextFloat(360), 0.6f, 0.3f);
    }

    private Array<PointLight> anyPointLights() {
        Environment lights = anyOf(environments);
        if (!lights.has(PointLightsAttribute.Type)) lights.add(new PointLight().set(anyColor(), anyPlace(), 1));
        return lights.get(PointLightsAttribute.class, PointLightsAttribute.Type).lights;
    }

    private static void toggle(Attributes attributes, Attribute attribute) {
        if (attributes.has(attribute.type)) attributes.remove(attribute.type);
        else attributes.set(attribute);
    }

    /** What a game does to its lights, its settings and its camera. */
    private List<Runnable> commonActions() {
        return new ArrayList<>(List.of(
                () -> anyPointLights().add(new PointLight().set(anyColor(), anyPlace(), 1)),
                () -> IntStream.range(0, 3)
                        .forEach(i -> anyPointLights()
                                .add(new RangedLight(Color.RED, 0, 0, 0, 2).set(anyColor(), anyPlace(), 1))),
                () -> anyOf(environments)
                        .add(new RangedSpotLight(
                                anyColor(), anyPlace(), anyPlace().scl(-1), 3, 60)),
                () -> anyOf(environments).remove(SpotLightsAttribute.Type),
                () -> anyPointLights().truncate(1 + random.nextInt(3)),
                () -> anyPointLights().peek().position.set(anyPlace()),
                () -> anyPointLights().first().color.set(anyColor()),
                () -> toggle(anyOf(environments), new HemisphereLightAttribute(anyColor(), Color.BLACK, Vector3.Z)),
                () -> config.maxPointLights = anyOf(List.of(2, 8, 8)),
                () -> config.lightGrid = random.nextInt(4) > 0,
                () -> config.fixedLights = random.nextInt(4) == 0,
                () -> config.lighting = anyOf(List.of(Lighting.values())),
                () -> Rig.aim(camera, anyPlace().add(0, 0, 2), Vector3.Zero)));
    }

    private <B extends Disposable> void play(
            List<Runnable> actions, B old, Supplier<B> maker, Function<B, Picture> draw) {
        for (Environment lights : environments) lights.add(new DirectionalLight().set(anyColor(), 0, 0.5f, -1));
        for (int step = 0; step < STEPS; step++) {
            Picture seen = null;
            for (int i = 0; i < ACTIONS_IN_STEP; i++) {
                anyOf(actions).run();
                seen = draw.apply(old);
            }
            B fresh = maker.get();
            Picture expected = draw.apply(fresh);
            fresh.dispose();
            assertTrue(Pixels.drawn(expected) > 100, "nothing is lit at step " + step);
            assertTrue(Pixels.difference(expected, seen) <= 1, "step " + step);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void models(int seed) {
        random = new Random(seed);
        Model sheet = new Sheet().prepared(Dome.map());
        List<ModelInstance> things = List.of(new ModelInstance(sheet), new ModelInstance(sheet, 0.8f, 0, 0.1f));
        SpotShadowLight flashlight =
                RealGl.own(new SpotShadowLight(64, Color.GRAY, Vector3.Z, new Vector3(0, 0, -1), 5, 50));
        Shadows.cast(flashlight, things.get(1));
        NormalMapShaderProvider provider = new NormalMapShaderProvider(config);
        List<Runnable> actions = commonActions();
        actions.addAll(List.of(
                () -> toggle(anyOf(things).materials.first(), Finish.metalness(random.nextInt(2) / 2f)),
                () -> things.get(1).transform.setToTranslation(0.8f, 0, 0.1f).scale(1, 1 + random.nextInt(2), 1),
                () -> environments.get(0).remove(flashlight).add(flashlight).shadowMap = flashlight,
                () -> provider.precompile(things.get(0), anyOf(environments))));
        play(
                actions,
                RealGl.own(new ModelBatch(provider)),
                () -> new ModelBatch(new NormalMapShaderProvider(config)),
                batch -> Pixels.render(Rig.SIZE, Rig.SIZE, () -> {
                    batch.begin(camera);
                    for (int i = 0; i < 2; i++) batch.render(things.get(i), environments.get(i));
                    batch.end();
                }));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void sprites(int seed) {
        random = new Random(seed);
        Texture ground = Sprites.facing(0.3f, 0.2f, 1);
        Occluders walls = new Occluders();
        Occluder door = walls.addBox(0, 0, 0.5f, 0.05f);
        boolean[] walled = {true}, upright = {false};
        NormalMapBatch old = RealGl.own(new NormalMapBatch(4, config));
        List<Runnable> actions = commonActions();
        actions.addAll(List.of(
                () -> door.setTransform(random.nextFloat(-1, 1), 0, random.nextFloat(360)),
                () -> walled[0] ^= true,
                () -> upright[0] ^= true,
                old::getShader));
        play(actions, old, () -> new NormalMapBatch(4, config), batch -> {
            batch.setProjectionMatrix(camera.combined);
            batch.setOccluders(walled[0] ? walls : null);
            batch.setEnvironment(environments.get(0));
            return Sprites.render(batch, it -> {
                batch.draw(ground, -1, -1, 2, 2);
                batch.setEnvironment(environments.get(1));
                if (upright[0]) batch.setUpright(0);
                batch.draw(ground, 0, 0, 0.5f, 1);
                batch.setFlat();
            });
        });
    }
}
