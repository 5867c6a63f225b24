/**
 * Lit 2D sprites. Start at {@link gdx.normalmap.sprite.NormalMapBatch}, which replaces a SpriteBatch. The batch takes a
 * sprite's normal map from a {@link gdx.normalmap.sprite.PairedTexture}. The pages of a
 * {@link gdx.normalmap.sprite.PairedAtlas} and the tilesets that a {@link gdx.normalmap.sprite.PairedTmxMapLoader}
 * loads are such textures, and {@link gdx.normalmap.sprite.PairedAssets} makes an AssetManager load them.
 */
package gdx.normalmap.sprite;
