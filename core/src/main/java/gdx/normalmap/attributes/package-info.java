/**
 * The attributes and lights that a game adds to a Material or an Environment. Start at
 * {@link gdx.normalmap.attributes.NormalMapAttribute} for one material's settings, and at
 * {@link gdx.normalmap.attributes.HemisphereLightAttribute} for ambient light that makes bumps visible everywhere. No
 * attribute owns a texture.
 */
package gdx.normalmap.attributes;
