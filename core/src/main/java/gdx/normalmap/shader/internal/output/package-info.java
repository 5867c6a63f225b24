/** The stages after lighting: tone mapping, fog, and the render state. <b>Not an API.</b> */
package gdx.normalmap.shader.internal.output;
