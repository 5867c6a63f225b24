/**
 * The reader of config files, whose errors name a line. A game needs only {@link gdx.normalmap.NormalMapConfig#load}.
 * To read or edit such a file key by key, start at {@link gdx.normalmap.config.ConfigFile}.
 */
package gdx.normalmap.config;
