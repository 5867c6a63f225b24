/**
 * Lit 2D. Start at {@link gdx.normalmap.sprite.NormalMapBatch}, which takes the place of a SpriteBatch. It finds a
 * sprite's normal map in a {@link gdx.normalmap.sprite.PairedTexture}, which is what the pages of a {@link
 * gdx.normalmap.sprite.PairedAtlas} and the tilesets of a {@link gdx.normalmap.sprite.PairedTmxMapLoader} are.
 * {@link gdx.normalmap.sprite.PairedAssets} has an AssetManager load its textures so.
 */
package gdx.normalmap.sprite;
