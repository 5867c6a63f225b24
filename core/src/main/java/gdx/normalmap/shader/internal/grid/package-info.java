/** Clustered forward shading of any number of point and spot lights. <b>Not an API.</b> Start at {@code
 * LightGridStage}. */
package gdx.normalmap.shader.internal.grid;
