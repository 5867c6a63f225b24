/** Turns images of the surroundings into the texture that the shader reads. <b>Not an API.</b>
 * Start at {@code RadianceAtlas}. */
package gdx.normalmap.internal.radiance;
