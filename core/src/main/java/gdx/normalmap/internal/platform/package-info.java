/** Ways round the gaps of libGDX and of its back ends. <b>Not an API.</b> */
package gdx.normalmap.internal.platform;
