/** The list of the stages. Each package below it holds one subject, and has a GLSL folder of the same name.
 * <b>Not an API:</b> any of it may change in any release. */
package gdx.normalmap.shader.internal;
