/** What kind of map a file is, by the name that people give it. The launcher shares this. <b>Not an API.</b> */
package gdx.normalmap.internal.names;
