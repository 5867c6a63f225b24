/** Workarounds for gaps and faults in libGDX and its back ends. <b>Not an API.</b> */
package gdx.normalmap.internal.platform;
