/**
 * Holds the list of the shader stages. Each subpackage covers one subject, and keeps any GLSL in a resource folder of
 * the same name. <b>Not an API:</b> any of it may change in any release.
 */
package gdx.normalmap.shader.internal;
