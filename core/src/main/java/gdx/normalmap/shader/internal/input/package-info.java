/** One draw in the module's own terms: material, mesh, lights and camera. <b>Not an API.</b> Start at {@code Draw}. */
package gdx.normalmap.shader.internal.input;
