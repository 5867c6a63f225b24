/** Decodes image files for every loader, so that a damaged one is an error and never a hang. */
package gdx.normalmap.internal.images;
