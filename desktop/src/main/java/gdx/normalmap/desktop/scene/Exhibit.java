package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.settings.Settings;
import java.util.List;

/** What the launcher shows. It owns its meshes and textures, and is used on the rendering thread. */
public interface Exhibit extends Disposable {
    /**
     * Takes the settings that need no reload. Called before the first pose.
     *
     * @throws BadInputException if one does not suit this exhibit
     */
    void configure(Settings settings);

    void pose(double seconds);

    /** For the present pose and transform. */
    Framing framing();

    void draw(Studio studio);

    /** The colour that the distance fades into, if the exhibit reaches that far. */
    default @Null Color haze() {
        return null;
    }

    default List<String> animations() {
        return List.of();
    }
}
