/** Light from an image of the surroundings. Start at {@link gdx.normalmap.environment.EnvironmentMap}. */
package gdx.normalmap.environment;
