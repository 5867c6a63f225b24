/** Builds the vertices of lit sprites for the batch. <b>Not an API.</b> Start at {@code SpriteBuffer}. */
package gdx.normalmap.sprite.internal;
