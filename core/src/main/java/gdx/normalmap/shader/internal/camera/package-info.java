/** The camera and model transforms of a draw, and matrix helpers. <b>Not an API.</b> */
package gdx.normalmap.shader.internal.camera;
