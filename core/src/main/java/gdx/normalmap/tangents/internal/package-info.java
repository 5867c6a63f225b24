/** Changes the meshes of a model that is on the GPU already. <b>Not an API.</b> */
package gdx.normalmap.tangents.internal;
