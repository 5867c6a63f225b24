/**
 * The stages that compute a pixel's material and normal from its maps, before lighting. <b>Not an API.</b>
 * {@code SurfaceNeeds} lists the data that later stages can request from these stages.
 */
package gdx.normalmap.shader.internal.surface;
