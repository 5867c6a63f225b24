/**
 * A reader of OBJ and MTL files that keeps their normal maps. Start at {@link gdx.normalmap.obj.NormalMapObjLoader}.
 */
package gdx.normalmap.obj;
