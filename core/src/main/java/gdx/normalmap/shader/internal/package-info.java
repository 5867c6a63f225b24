/**
 * The stages of the shader. <b>Not an API:</b> any of it may change in any release.
 *
 * <p>Start at {@code Stages}, which lists them, and at {@code Stage}, which says what each does. {@code KeySelector} walks
 * that list to make a {@code FeatureKey}, {@code Budget} to fit the key to the device, {@code ShaderSource} to write
 * its GLSL, and {@code ProgramBinder} to set its uniforms.
 */
package gdx.normalmap.shader.internal;
