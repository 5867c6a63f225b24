/**
 * The shaders, for a game that needs more than {@link gdx.normalmap.NormalMapShaderProvider}. Start at {@link
 * gdx.normalmap.shader.NormalMapProgram} to draw a mesh without a ModelBatch, at {@link
 * gdx.normalmap.shader.ShaderCache} to write a provider, and at {@link gdx.normalmap.shader.SpriteShader} to write a
 * batch.
 */
package gdx.normalmap.shader;
