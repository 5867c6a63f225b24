/**
 * Builds shader programs from stages, without depending on any particular stage or feature. <b>Not an API.</b>
 *
 * <p>Start at {@code Stage}. Four classes iterate over the stages of a {@code Pipeline}: {@code KeySelector} makes a
 * {@code FeatureKey}, {@code Budget} fits the key to the device, {@code ShaderSource} writes the key's GLSL, and
 * {@code ProgramBinder} sets the program's uniforms.
 */
package gdx.normalmap.shader.internal.program;
