/**
 * Holds all the code that depends on the aliases, fields and behaviour of the gdx-gltf library. Only the package
 * {@code input} calls it. <b>Not an API.</b>
 */
package gdx.normalmap.shader.internal.gltf;
