<?xml version="1.0" encoding="UTF-8"?>
<!-- In a game's GWT module: <inherits name="gdx.normalmap"/> -->
<module>
  <inherits name="com.badlogic.gdx"/>
  <source path="normalmap"/>

  <!-- The members of gdx-gltf that are read by name, if the game has that library. -->
  <extend-configuration-property name="gdx.reflect.include" value="net.mgsx.gltf.scene3d.attributes.FogAttribute"/>
  <extend-configuration-property name="gdx.reflect.include" value="net.mgsx.gltf.scene3d.attributes.PBRHDRColorAttribute"/>
  <extend-configuration-property name="gdx.reflect.include" value="net.mgsx.gltf.scene3d.attributes.PBRMatrixAttribute"/>
  <extend-configuration-property name="gdx.reflect.include" value="net.mgsx.gltf.scene3d.attributes.PBRTextureAttribute"/>
  <extend-configuration-property name="gdx.reflect.include" value="net.mgsx.gltf.scene3d.lights"/>
  <extend-configuration-property name="gdx.reflect.include" value="net.mgsx.gltf.scene3d.model.WeightVector"/>

@SHADERS@
</module>
