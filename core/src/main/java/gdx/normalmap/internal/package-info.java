/** What core's packages and the launcher share. <b>Not an API:</b> any of it may change in any release. */
package gdx.normalmap.internal;
