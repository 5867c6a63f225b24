/** What lights the surface, and what becomes of the result: lights, the light grid, shadows, fog and output.
 * <b>Not an API.</b> Start at {@code LightsStage}. */
package gdx.normalmap.shader.internal.light;
