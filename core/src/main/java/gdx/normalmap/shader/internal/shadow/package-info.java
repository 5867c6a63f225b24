/** The shadow maps of models, and the shadows of occluders among sprites. <b>Not an API.</b> */
package gdx.normalmap.shader.internal.shadow;
