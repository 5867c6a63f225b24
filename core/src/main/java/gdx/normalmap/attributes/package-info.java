/**
 * What goes on a Material or an Environment. Start at {@link gdx.normalmap.attributes.NormalMapAttribute} for how one
 * material reads its map, and at {@link gdx.normalmap.attributes.HemisphereLightAttribute} for a light that shows
 * relief everywhere. No attribute owns a texture.
 */
package gdx.normalmap.attributes;
