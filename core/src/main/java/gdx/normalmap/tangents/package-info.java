/**
 * Generates tangents for meshes that have none. A game needs only {@link gdx.normalmap.NormalMapping#prepare}. For flat
 * arrays, start at {@link gdx.normalmap.tangents.TangentMethod}; for a mesh of any size that is yet to be uploaded, at
 * {@link gdx.normalmap.tangents.MeshData}.
 */
package gdx.normalmap.tangents;
