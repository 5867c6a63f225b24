/**
 * The CPU side of 2D shadows: occluder geometry, and each light's row of shadow depths. Also records which 3D shadow
 * maps were rendered in this frame. <b>Not an API.</b>
 */
package gdx.normalmap.internal.shadows;
