<?xml version="1.0" encoding="UTF-8"?>
<!-- In a game's GWT module: <inherits name="gdx.normalmap"/> -->
<module>
  <inherits name="com.badlogic.gdx"/>
  <source path="normalmap"/>

@SHADERS@
</module>
