/**
 * Normal mapping for libGDX. Start at {@link gdx.normalmap.NormalMapShaderProvider}: give one to a ModelBatch, and each
 * material with a {@code TextureAttribute.Normal} is normal-mapped. {@link gdx.normalmap.NormalMapping} prepares a
 * model, and {@link gdx.normalmap.NormalMapConfig} holds the settings.
 *
 * <p>For one material's settings, lights and effects, see {@link gdx.normalmap.attributes}; for 2D,
 * {@link gdx.normalmap.sprite}. A fault in a file throws a {@link gdx.normalmap.BadInputException}. Any other
 * unsupported input is logged once, under the tag {@code gdx-normalmap}.
 */
package gdx.normalmap;
