# Nothing of the module is kept by name.
-keep class gdx.normalmap.checks.game.Game { public static void main(java.lang.String[]); }
# What libGDX itself needs, since it is shrunk too.
-keep class com.badlogic.gdx.backends.** { *; }
-keep class com.badlogic.gdx.graphics.GL* { *; }
-keepclasseswithmembers class * { native <methods>; }
-repackageclasses
-allowaccessmodification
