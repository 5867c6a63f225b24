/** All that knows the aliases, fields and habits of the library gdx-gltf. Only {@code input} asks it.
 * <b>Not an API.</b> */
package gdx.normalmap.shader.internal.gltf;
