package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.particles.ParticleController;
import com.badlogic.gdx.graphics.g3d.particles.ParticleShader.AlignMode;
import com.badlogic.gdx.graphics.g3d.particles.batches.BillboardParticleBatch;
import com.badlogic.gdx.graphics.g3d.particles.batches.BufferedParticleBatch;
import com.badlogic.gdx.graphics.g3d.particles.batches.PointSpriteParticleBatch;
import com.badlogic.gdx.graphics.g3d.particles.emitters.RegularEmitter;
import com.badlogic.gdx.graphics.g3d.particles.influencers.RegionInfluencer;
import com.badlogic.gdx.graphics.g3d.particles.renderers.BillboardRenderer;
import com.badlogic.gdx.graphics.g3d.particles.renderers.ParticleControllerRenderer;
import com.badlogic.gdx.graphics.g3d.particles.renderers.PointSpriteRenderer;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** libGDX's particle batches name a colour shader, which must not blend its colours into a shadow map's depths. */
@ExtendWith(RealGl.class)
class ParticleShadowTest {
    @ParameterizedTest
    @ValueSource(strings = {"point sprites", "GPU billboards", "CPU billboards"})
    void particlesAreSeenAndLeaveTheShadowMapAlone(String kind) {
        Rig rig = new Rig();
        rig.camera = Rig.perspective(0, 0, 4);
        RenderableProvider smoke = smoke(kind, rig.camera);
        assertTrue(Pixels.drawn(rig.render(smoke)) > 0);
        ModelBatch depth = RealGl.own(new ModelBatch(new NormalMapDepthShaderProvider()));
        assertEquals(0, Pixels.drawn(Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(depth, smoke))));
    }

    private static RenderableProvider smoke(String kind, Camera camera) {
        Texture white = RealGl.own(Pictures.texture(Pixels.solid(-1)));
        if (kind.equals("point sprites")) {
            PointSpriteParticleBatch points = new PointSpriteParticleBatch();
            points.setTexture(white);
            return emitOne(points, new PointSpriteRenderer(points), white, camera);
        }
        BillboardParticleBatch billboards = new BillboardParticleBatch(AlignMode.Screen, kind.startsWith("GPU"), 1);
        billboards.setTexture(white);
        return emitOne(billboards, new BillboardRenderer(billboards), white, camera);
    }

    private static RenderableProvider emitOne(
            BufferedParticleBatch<?> batch, ParticleControllerRenderer<?, ?> renderer, Texture texture, Camera camera) {
        RegularEmitter emitter = new RegularEmitter();
        emitter.setParticleCount(1, 1);
        emitter.getDuration().setLow(1000);
        emitter.getLife().setHigh(1000);
        ParticleController controller =
                new ParticleController("smoke", emitter, renderer, new RegionInfluencer.Single(texture));
        controller.init();
        controller.start();
        controller.update(0.1f);
        batch.setCamera(camera);
        batch.begin();
        controller.draw();
        batch.end();
        return batch;
    }
}
