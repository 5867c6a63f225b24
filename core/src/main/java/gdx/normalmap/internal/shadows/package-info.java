/** The shapes of 2D occluders, how far a light gets among them, and which shadow maps are fresh. <b>Not an API.</b> */
package gdx.normalmap.internal.shadows;
