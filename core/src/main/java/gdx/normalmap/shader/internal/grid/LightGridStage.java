package gdx.normalmap.shader.internal.grid;

import static gdx.normalmap.shader.internal.light.LightPaths.GRID_POINTS;
import static gdx.normalmap.shader.internal.light.LightPaths.GRID_SPOTS;
import static gdx.normalmap.shader.internal.light.LightPaths.LIGHT_RANGES;
import static gdx.normalmap.shader.internal.light.LightPaths.POINT_LIGHTS;
import static gdx.normalmap.shader.internal.light.LightPaths.SPOT_LIGHTS;
import static gdx.normalmap.shader.internal.program.Budget.Loss.GRAVE;
import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;
import static gdx.normalmap.shader.internal.program.Budget.Loss.NONE;

import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightInput;
import gdx.normalmap.shader.internal.light.LightPaths;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.shadow.ShadowStage;
import gdx.normalmap.shader.internal.shadow.WallShadowStage;
import gdx.normalmap.shader.internal.surface.FrameStage;
import gdx.normalmap.shader.internal.surface.TangentFrame;

/** Adds point and spot lights from a {@link LightGrid}, when there are too many for uniforms or the grid is faster. */
public final class LightGridStage extends Stage {
    // GRID_ALLOWED and GRID_OPTIONAL only guide the simplifications for weak devices; fill() removes both from the
    // final key.
    private static final Feature GRID_ALLOWED = new Feature("GRID_ALLOWED");
    /** The lights would also fit in uniforms, so dropping the grid would not change the image. */
    private static final Feature GRID_OPTIONAL = new Feature("GRID_OPTIONAL");

    private final LightGrids grids = new LightGrids();

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.lit || !draw.config.lightGrid) return;
        key.set(GRID_ALLOWED, true);
        LightInput lights = draw.lights;
        if (!draw.anyLights && !lights.belongInGrid()) return;
        key.set(GRID_POINTS, LightPaths.room(draw, lights.pointLights(), lights.pointLimit()));
        key.set(GRID_SPOTS, LightPaths.room(draw, lights.spotLights(), lights.spotLimit()));
        boolean fits = draw.config.fixedLights || !draw.spare && !lights.exceedLimits();
        key.set(GRID_OPTIONAL, fits && lights.walls == null);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        if (!LightPaths.hasGrid(key)) return;
        cost.samplers.add(1 + key.get(WallShadowStage.WALL_SHADOWS));
        cost.fragment.floats(key.get(WallShadowStage.WALL_SHADOWS));
        cost.fragment.vec4(2);
        if (FrameStage.frame(key) == TangentFrame.PLANAR) {
            cost.vertex.vec4(1);
            cost.varyings.vec4(1);
        } else {
            cost.fragment.vec4(1).vec3(3);
        }
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        int points = key.get(POINT_LIGHTS), spots = key.get(SPOT_LIGHTS);
        if (FrameStage.frame(key) != TangentFrame.TANGENT_LIGHT && key.has(GRID_ALLOWED)) {
            String result = "reading its lights from a texture";
            if (points > 0) simplifications.add(NONE, key.without(POINT_LIGHTS).with(GRID_POINTS, points), result);
            int shadowed = key.get(ShadowStage.SHADOWED_SPOT);
            if (spots > shadowed) {
                simplifications.add(NONE, key.with(SPOT_LIGHTS, shadowed).with(GRID_SPOTS, spots), result);
            }
        }
        if (!LightPaths.hasGrid(key)) return;
        points = Math.max(points, key.get(GRID_POINTS));
        spots = Math.max(spots, key.get(GRID_SPOTS));
        String result = "lighting it by the strongest lights in view, without the light grid";
        if (key.has(WallShadowStage.WALL_SHADOWS)) result += " and its shadows";
        if (simplifications.lacks(Cost.Resource.SAMPLERS)) {
            if (key.has(GRID_OPTIONAL)) result = "keeping its lights in uniforms, without the light grid";
            simplifications.add(key.has(GRID_OPTIONAL) ? NONE : MARKED, withoutGrid(key, points, spots), result);
        } else {
            simplifications.add(GRAVE, withoutGrid(key, Math.min(points, 1), points > 0 ? 0 : 1), result);
        }
    }

    private static FeatureKey withoutGrid(FeatureKey key, int points, int spots) {
        return key.without(GRID_POINTS, GRID_SPOTS)
                .with(POINT_LIGHTS, points)
                .with(SPOT_LIGHTS, spots)
                .with(LIGHT_RANGES, 1);
    }

    /**
     * Removes the values that only guide simplifications, so that keys which differ only in those values share a
     * program.
     */
    @Override
    public FeatureKey fill(FeatureKey key, int free, Budget budget) {
        return key.without(GRID_OPTIONAL, GRID_ALLOWED)
                .with(GRID_POINTS, key.count(GRID_POINTS))
                .with(GRID_SPOTS, key.count(GRID_SPOTS));
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("LIGHTS_IN_CELL", LightGrid.MAX_IN_CELL);
        macros.define("PACKED_GRID", !key.device.floatTextures);
        macros.define("GRID_WIDTH", LightGrid.width(key.device) + ".0");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        return LightPaths.hasGrid(key) ? new GridBinder(key, uniforms) : null;
    }

    @Override
    public void dispose() {
        grids.dispose();
    }

    /** Binds the grid's textures and uniforms, and skips that work while consecutive draws have the same lights. */
    private final class GridBinder implements Binder {
        private final FeatureKey key;
        private final Uniforms uniforms;
        private final Uniforms.Sampler table, shadowTable;
        private final Uniform origin, planeToGrid, size, axes, depth, shadowRowHeight;
        private @Null Array<PointLight> boundPoints;
        private @Null Array<SpotLight> boundSpots;
        private @Null SpotLight leftOut;

        GridBinder(FeatureKey key, Uniforms uniforms) {
            this.key = key;
            this.uniforms = uniforms;
            table = uniforms.sampler("u_lightGrid");
            origin = uniforms.add("u_gridOrigin");
            planeToGrid = uniforms.add("u_planeToGrid");
            size = uniforms.add("u_gridSize");
            axes = uniforms.add("u_gridAxes");
            depth = uniforms.add("u_gridDepth");
            shadowTable = uniforms.sampler("u_wallShadows");
            shadowRowHeight = uniforms.add("u_shadowRowHeight");
        }

        @Override
        public void begin(Draw draw) {
            boundPoints = null;
        }

        @Override
        public void bind(Draw draw) {
            Array<PointLight> points =
                    LightPaths.pointsInGrid(key, draw.lights) ? draw.lights.pointLights() : LightInput.NO_POINT_LIGHTS;
            Array<SpotLight> spots =
                    LightPaths.spotsInGrid(key, draw.lights) ? draw.lights.spotLights() : LightInput.NO_SPOT_LIGHTS;
            SpotLight inUniforms = spots.notEmpty() && key.has(SPOT_LIGHTS) ? draw.lights.shadows.spot() : null;
            if (points == boundPoints && spots == boundSpots && inUniforms == leftOut) return;
            leftOut = inUniforms;
            boundPoints = points;
            boundSpots = spots;

            LightGrid grid = grids.get(draw, points, spots, leftOut, key, uniforms);
            table.set(grid.table.descriptor);
            GridCells cells = grid.cells;
            cells.bind(origin, planeToGrid, axes, depth);

            size.set(cells.columns, cells.rows, cells.depthInCells(), 1f / grid.table.getHeight());
            if (!key.has(WallShadowStage.WALL_SHADOWS)) return;

            shadowTable.set(grid.shadowTable.descriptor);
            shadowRowHeight.set(1f / grid.shadowTable.getHeight());
        }
    }
}
