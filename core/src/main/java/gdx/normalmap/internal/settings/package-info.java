/** The declarations of core's settings, which the launcher shares. <b>Not an API.</b> Start at {@code Option}. */
package gdx.normalmap.internal.settings;
