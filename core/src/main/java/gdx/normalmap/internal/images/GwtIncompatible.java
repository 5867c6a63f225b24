package gdx.normalmap.internal.images;

/** GWT's compiler drops whatever has an annotation of this name, from any package. */
@interface GwtIncompatible {}
