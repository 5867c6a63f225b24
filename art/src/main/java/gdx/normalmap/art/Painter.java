package gdx.normalmap.art;

import com.badlogic.gdx.graphics.Color;

/** One procedural surface: a colour and a height at each point. */
interface Painter {
    /** Sets the colour at u, v, which run from 0 to 1, and returns the height there, from about 0 to 1. */
    float paint(float u, float v, Color out);
}
