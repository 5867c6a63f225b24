/**
 * Reads JSON config files, with line numbers in its errors. A game needs only
 * {@link gdx.normalmap.NormalMapConfig#load}. To read or edit such a file key by key, start at
 * {@link gdx.normalmap.config.ConfigFile}.
 */
package gdx.normalmap.config;
