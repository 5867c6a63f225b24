/** What becomes of a vertex, from the mesh to the screen. <b>Not an API.</b>
 * {@code GeometryNeeds} lists what later stages can ask of it. */
package gdx.normalmap.shader.internal.geometry;
