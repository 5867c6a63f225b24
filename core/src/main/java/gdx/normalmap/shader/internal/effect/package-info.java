/** Reads a game's own GLSL, and sets its uniforms. <b>Not an API.</b> Start at {@code EffectCode}. */
package gdx.normalmap.shader.internal.effect;
