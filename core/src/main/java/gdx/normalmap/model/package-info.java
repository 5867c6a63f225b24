/**
 * Turns files into textures and models. Start at {@link gdx.normalmap.model.TextureSet} for a downloaded material, and
 * at {@link gdx.normalmap.model.Pictures} for one texture. A loader of your own fills a
 * {@link gdx.normalmap.model.ModelDraft} on any thread, and then uploads the draft on the rendering thread.
 */
package gdx.normalmap.model;
