/**
 * The stages that process a vertex, from the mesh's attributes to clip space. <b>Not an API.</b> {@code GeometryNeeds}
 * lists the data that later stages can request from these stages.
 */
package gdx.normalmap.shader.internal.geometry;
