package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.math.Matrix3;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.internal.platform.Finite;
import gdx.normalmap.internal.platform.Notices;
import gdx.normalmap.internal.radiance.SkyTexture;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightScope;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.ProviderSettings;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/**
 * Draws an environment map as the background. The sky's material holds the environment map, and has that map's
 * {@link SkyTexture} as its diffuse texture.
 */
public final class SkyStage extends Stage {
    /** The sky texture holds six cube faces instead of an equirectangular panorama. */
    private static final Feature SKY_FACES = new Feature("SKY_FACES");

    private static SkyTexture texture(Draw draw) {
        return (SkyTexture)
                draw.material.map(MapSlot.DIFFUSE).textureDescription.texture.getTextureData();
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        key.set(SKY_FACES, texture(draw).isCube());
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        for (LightingModel each : LightingModel.ALL) macros.define(each + "_LIGHTING", each == LightingModel.LINEAR);
    }

    @Override
    public Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform clipToSky = uniforms.add("u_clipToSky"), code = uniforms.add("u_skyCode");
        Uniforms.Sampler sampler = uniforms.sampler("u_skyTexture");
        Matrix3 matrix = new Matrix3(), turn = new Matrix3();
        return draw -> {
            EnvironmentMapAttribute map = draw.environment.map();
            SkyTexture texture = texture(draw);
            boolean finite = Finite.is(map.rotation + map.intensity);
            double angle = finite ? Math.toRadians(map.rotation) : 0;
            turn.setToRotation(Vector3.Y, (float) Math.cos(angle), (float) Math.sin(angle));
            viewRows(draw.transforms.viewProjection, matrix).mul(turn);
            if (matrix.det() != 0) clipToSky.setMatrices(3, matrix.inv().val, 1);
            float intensity = finite ? Math.max(map.intensity, 0) : 0;
            code.set(texture.code.scale * intensity, texture.code.stops, 0.5f / texture.cellWidth);
            sampler.set(draw.material.map(MapSlot.DIFFUSE).textureDescription);
            draw.context.setBlending(false, GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
            draw.context.setCullFace(GL20.GL_NONE);
            draw.context.setDepthTest(GL20.GL_LEQUAL, 0, 1);
            draw.context.setDepthMask(false);
        };
    }

    /** Writes the matrix that takes a direction in world space to clip-space x, y and w. */
    private static Matrix3 viewRows(Matrix4 viewProjection, Matrix3 out) {
        out.set(viewProjection);
        for (int column = 0; column < 3; column++) out.val[3 * column + 2] = viewProjection.val[4 * column + 3];
        return out;
    }

    /** The draw of the sky. It is marked as lit, although the sky has no normals, so that tone mapping applies. */
    public static final class SkyDraw extends Draw {
        public SkyDraw(NormalMapConfig config) {
            super(config, new ProviderSettings(), new Notices(), false);
        }

        @Override
        public void examine(Renderable renderable, boolean standalone, LightScope scope) {
            set(renderable);
            lit = true;
        }
    }
}
