/**
 * Reads a renderable into the form that the shader stages use: material, mesh, lights and camera. <b>Not an API.</b>
 * Start at {@code Draw}.
 */
package gdx.normalmap.shader.internal.input;
