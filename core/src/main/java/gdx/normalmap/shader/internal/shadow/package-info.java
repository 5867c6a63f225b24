/** Shadow maps for models, and the 2D shadows that occluders cast on sprites. <b>Not an API.</b> */
package gdx.normalmap.shader.internal.shadow;
