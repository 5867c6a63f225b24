/**
 * Recognises the kind of a texture map from its file name and its pixels. The desktop launcher uses this package too.
 * <b>Not an API.</b>
 */
package gdx.normalmap.internal.names;
