/** The geometry of 2D shadows: the shapes that stop light, and how far a light gets among them. No GL, and no API. */
package gdx.normalmap.internal.shadows;
