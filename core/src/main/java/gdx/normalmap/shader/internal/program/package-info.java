/** Makes programs of stages, and names no stage and no feature. <b>Not an API.</b>
 *
 * <p>Start at {@code Stage}. {@code KeySelector} walks a {@code Pipeline} to make a {@code FeatureKey}; {@code Budget}
 * to fit it to the device, {@code ShaderSource} to write its GLSL, and {@code ProgramBinder} to set its uniforms. */
package gdx.normalmap.shader.internal.program;
