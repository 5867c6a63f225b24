package gdx.normalmap.shader.internal.geometry;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.BINORMALS;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.PIXEL_UV;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.TANGENTS;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.UV_SHIFT;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.VERTEX_UV;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.mapFeature;

import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.input.UvTransform;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/**
 * Computes each map's texture coordinates. Maps with the same UV set and UV transform share one varying, which is
 * called a channel.
 */
public final class UvStage extends Stage {
    private static final Feature UV_CHANNELS = new Feature("UV_CHANNELS");

    /** The index of the UV set that each channel reads, packed as four bits for each channel. */
    private static final Feature UV_SETS = new Feature("UV_SETS");

    private static final Feature ROTATED_UV = new Feature("ROTATED_UV");

    /**
     * The normal map's UV transform rotates or flips, so the mesh's stored tangents must be rotated to match. Frames
     * from screen derivatives follow the transformed UVs without help.
     */
    private static final Feature ROTATED_TANGENT = new Feature("ROTATED_TANGENT");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        for (MapSlot slot : MapSlot.ALL) {
            if (key.get(mapFeature(slot)) <= 0) continue; // the map is absent (0) or triplanar (negative)
            int channel = draw.standalone ? -1 : findSharedChannel(slot, draw, key);
            if (channel < 0) {
                channel = key.get(UV_CHANNELS);
                key.set(UV_CHANNELS, channel + 1);
                key.set(UV_SETS, key.get(UV_SETS) | draw.mesh.uvSetFor(draw.material.map(slot)) << 4 * channel);
            }
            key.set(mapFeature(slot), 1 + channel);
            TextureAttribute map = draw.material.map(slot);
            if (draw.standalone ? UvTransform.canRotate(map) : UvTransform.rotation(map) != 0) {
                key.set(ROTATED_UV, true);
            }
        }
        if (hasStoredTangents(key) && key.get(mapFeature(MapSlot.NORMAL)) > 0) {
            key.set(ROTATED_TANGENT, draw.standalone || !UvTransform.isUpright(draw.material.map(MapSlot.NORMAL)));
        }
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return hasStoredTangents(key) ? key : key.without(ROTATED_TANGENT);
    }

    private static boolean hasStoredTangents(FeatureKey key) {
        return key.has(TANGENTS) || key.has(BINORMALS);
    }

    private static int findSharedChannel(MapSlot slot, Draw draw, FeatureKey key) {
        for (int i = 0; i < slot.ordinal(); i++) {
            MapSlot earlier = MapSlot.ALL[i];
            if (key.get(mapFeature(earlier)) > 0
                    && UvTransform.same(draw.material.map(earlier), draw.material.map(slot))) {
                return key.get(mapFeature(earlier)) - 1;
            }
        }
        return -1;
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.vertex.vec3(key.get(ROTATED_TANGENT));
        cost.varyings.vec2(Integer.bitCount(key.get(PIXEL_UV)));
        cost.fragment.vec4(key.has(UV_SHIFT) ? key.count(PIXEL_UV) : 0);

        cost.attributes.add(Integer.bitCount(setsInUse(key)));
        for (int channel = 0; channel < key.get(UV_CHANNELS); channel++) {
            if (firstUser(key, channel) == null) continue;
            cost.vertex.vec4(1).vec2(key.get(ROTATED_UV));
            cost.varyings.vec2(1);
            cost.fragment.vec4(followsParallax(key, channel) ? 1 : 0);
        }
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        StringBuilder sets = new StringBuilder(), channels = new StringBuilder(), followers = new StringBuilder();
        for (int set = 0, used = setsInUse(key); used >>> set != 0; set++) {
            if ((used >>> set & 1) != 0) sets.append("F(" + ShaderProgram.TEXCOORD_ATTRIBUTE + set + ") ");
        }
        for (int i = 0; i < key.get(UV_CHANNELS); i++) {
            if (firstUser(key, i) == null) continue;
            if (followsParallax(key, i)) followers.append("F(u_parallaxToUv" + i + ") ");
            channels.append("F(v_uv" + i + ", " + ShaderProgram.TEXCOORD_ATTRIBUTE + setOf(key, i) + ", u_uv" + i
                    + ", u_uvRotation" + i + ") ");
        }
        macros.define("FOR_EACH_UV_SET(F)", sets);
        macros.define("FOR_EACH_CHANNEL(F)", channels);
        macros.define("FOR_EACH_FOLLOWER(F)", followers);
        // Without a normal map, a tangent frame that a game's hook needs is built from the mesh's own UVs.
        if (key.get(mapFeature(MapSlot.NORMAL)) == 0) macros.define("NORMAL_UV", "v_meshUv");
        if (key.has(UV_SHIFT)) macros.define("SHIFTED_UV_SET", setOf(key, channelOf(key, MapSlot.NORMAL)));
        for (MapSlot slot : MapSlot.ALL) {
            if (key.get(mapFeature(slot)) <= 0) continue;
            macros.define(slot.name() + "_UV", "v_uv" + channelOf(key, slot));
            macros.define(slot.name() + "_AT", readMapArguments(key, channelOf(key, slot)));
        }
    }

    private static String readMapArguments(FeatureKey key, int channel) {
        String uv = "v_uv" + channel;
        if (followsParallax(key, channel)) return uv + ", mat2(u_parallaxToUv" + channel + ") * uvShift";
        return key.has(UV_SHIFT) && channel == channelOf(key, MapSlot.NORMAL) ? uv + ", uvShift" : uv;
    }

    /**
     * Whether the channel takes over the normal map's parallax shift: true for any other channel in use on the same UV
     * set. A channel on a different UV set, such as a light map's, is not shifted.
     */
    private static boolean followsParallax(FeatureKey key, int channel) {
        int relief = channelOf(key, MapSlot.NORMAL);
        return key.has(UV_SHIFT)
                && channel != relief
                && firstUser(key, channel) != null
                && setOf(key, channel) == setOf(key, relief);
    }

    private static int channelOf(FeatureKey key, MapSlot slot) {
        return key.get(mapFeature(slot)) - 1;
    }

    @Override
    public Binder binder(FeatureKey key, Uniforms uniforms) {
        MapSlot[] users = new MapSlot[key.get(UV_CHANNELS)];
        Uniform[] transforms = new Uniform[users.length], turns = new Uniform[users.length];
        Uniform[] followers = new Uniform[users.length];
        float[] matrix = new float[4];
        Uniform tangentTurn = uniforms.add("u_tangentRotation"), toMesh = uniforms.add("u_parallaxToMesh");
        TextureAttribute untransformed = new TextureAttribute(TextureAttribute.Diffuse);
        Vector3 axes = new Vector3();
        for (int i = 0; i < users.length; i++) {
            users[i] = firstUser(key, i);
            transforms[i] = uniforms.add("u_uv" + i);
            followers[i] = uniforms.add("u_parallaxToUv" + i);
            turns[i] = uniforms.add("u_uvRotation" + i);
        }
        return draw -> {
            TextureAttribute normals = draw.material.map(MapSlot.NORMAL);
            for (int i = 0; i < users.length; i++) {
                TextureAttribute map = users[i] == null ? null : draw.material.map(users[i]);
                if (map == null) continue;
                transforms[i].set(UvTransform.offsetU(map), UvTransform.offsetV(map), map.scaleU, map.scaleV);
                if (followers[i].isActive() && normals != null) {
                    followers[i].setVectors(4, UvTransform.between(normals, map, matrix), 1);
                }
                if (turns[i].isActive()) {
                    float angle = UvTransform.rotation(map);
                    turns[i].set((float) Math.cos(angle), (float) Math.sin(angle));
                }
            }
            if (toMesh.isActive() && normals != null) {
                toMesh.setVectors(4, UvTransform.between(normals, untransformed, matrix), 1);
            }
            if (tangentTurn.isActive() && normals != null) tangentTurn.set(UvTransform.axes(normals, axes));
        };
    }

    /** Returns the first map that uses the channel, or null if all its maps were dropped to fit the device. */
    private static @Null MapSlot firstUser(FeatureKey key, int channel) {
        for (MapSlot slot : MapSlot.ALL) {
            if (key.get(mapFeature(slot)) == 1 + channel) return slot;
        }
        return null;
    }

    private static int setOf(FeatureKey key, int channel) {
        return key.get(UV_SETS) >>> 4 * channel & 0xF;
    }

    /** Returns a mask in which bit n is set if the program reads UV set n. */
    private static int setsInUse(FeatureKey key) {
        int sets = key.get(VERTEX_UV) | key.get(PIXEL_UV);
        for (int channel = 0; channel < key.get(UV_CHANNELS); channel++) {
            if (firstUser(key, channel) != null) sets |= 1 << setOf(key, channel);
        }
        return sets;
    }
}
