/** Hands renderables to a shader provider of the game's own. <b>Not an API.</b> Start at {@code Fallback}. */
package gdx.normalmap.shader.internal.fallback;
