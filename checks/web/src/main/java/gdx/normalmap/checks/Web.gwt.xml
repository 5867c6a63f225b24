<?xml version="1.0" encoding="UTF-8"?>
<module rename-to="web">
  <inherits name="com.badlogic.gdx.backends.gdx_backends_gwt"/>
  <inherits name="gdx.normalmap"/>
  <source path="web"/>
  <entry-point class="gdx.normalmap.checks.web.WebCheck"/>
  <set-configuration-property name="gdx.assetpath" value="../../../testdata"/>
  <set-configuration-property name="gdx.assetfilterclass" value="gdx.normalmap.checks.LazyAssets"/>
  <set-property name="user.agent" value="safari"/>
</module>
