/** What a pixel shows before it is lit: its maps, its material and its normal. <b>Not an API.</b>
 * {@code SurfaceNeeds} lists what later stages can ask of it. */
package gdx.normalmap.shader.internal.surface;
