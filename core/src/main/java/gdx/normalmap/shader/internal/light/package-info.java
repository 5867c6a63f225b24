/** The BRDF, and the light that needs no lookup by position: ambient light, environment maps, and the lights
 * in uniforms. <b>Not an API.</b> Start at {@code LightsStage}. */
package gdx.normalmap.shader.internal.light;
