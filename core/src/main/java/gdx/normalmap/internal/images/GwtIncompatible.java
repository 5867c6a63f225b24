package gdx.normalmap.internal.images;

/** Marks code that GWT cannot compile. GWT's compiler drops whatever has an annotation of this name, in any package. */
@interface GwtIncompatible {}
