<?xml version="1.0" encoding="UTF-8"?>
<!-- In a game's GWT module: <inherits name="gdx.normalmap"/> -->
<module>
  <inherits name="com.badlogic.gdx"/>
  <source path="normalmap"/>

  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/fog.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/frame/cotangent.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/frame/derivative.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/frame/gram-schmidt.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/frame/object.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/frame/off.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/frame/sprite.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/frame/tangent-light.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/frame/vertex.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/lighting.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/material.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/mesh.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/model-to-world.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/model.vert.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/normal-map.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/precision.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/screen-derivatives.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/shadow.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/skin.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/sprite.vert.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/stored-tangents.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/surface.frag.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/uv.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/varyings.glsl"/>
  <extend-configuration-property name="gdx.files.classpath" value="gdx/normalmap/glsl/world-space.glsl"/>
</module>
