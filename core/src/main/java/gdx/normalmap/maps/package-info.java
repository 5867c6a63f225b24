/**
 * Image processing for normal maps and height maps, on the pixel arrays of {@link gdx.normalmap.maps.Picture} and
 * without GL. Start at {@link gdx.normalmap.maps.HeightToNormal} to make a normal map, at
 * {@link gdx.normalmap.maps.NormalToHeight} to get heights for parallax, and at {@link gdx.normalmap.maps.Retargeter}
 * to convert a map to another tangent frame.
 */
package gdx.normalmap.maps;
