/**
 * Prefilters environment images into the textures that the shader reads. Start at {@code RadianceAtlas}. <b>Not an
 * API.</b>
 */
package gdx.normalmap.internal.radiance;
