/** Where the camera is, and the arithmetic of its matrices. <b>Not an API.</b> */
package gdx.normalmap.shader.internal.camera;
