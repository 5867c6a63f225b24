# What gdx-normalmap reads of gdx-gltf by name. Android's build finds this file by itself.
-keepnames class net.mgsx.gltf.scene3d.utils.EnvironmentCache
-keepclassmembers class net.mgsx.gltf.scene3d.** {
    public void updateColor();
    public *** baseColor;
    public *** gamma;
    public *** manualGammaCorrection;
    public *** matrix;
    public *** range;
    public *** rotationUV;
    public *** value;
    public *** values;
}
-keepclassmembers class net.mgsx.gltf.scene3d.attributes.PBRHDRColorAttribute {
    public float *;
}

# Read to tell whether instance matrices are transposed.
-keepclassmembers class com.badlogic.gdx.graphics.Mesh {
    *** instances;
}
