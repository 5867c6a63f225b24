/**
 * The BRDF, and the lights that need no lookup by position: ambient light, environment maps, and lights passed in
 * uniforms. <b>Not an API.</b> Start at {@code LightsStage}.
 */
package gdx.normalmap.shader.internal.light;
