package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.DepthTestAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.FloatArray;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;

/**
 * Draws an environment map behind the scene, through the same shader and so with the same tone mapping.
 *
 * <p>It is a mirror round the eye whose normals point at the eye. Each point reflects what lies behind the viewer, so
 * the view is inverted through the eye.
 */
final class Skybox implements Disposable {
    /** Just enough blur to hide the map's texels. */
    private static final float ROUGHNESS = 0.06f;

    /** Corner i lies on the positive side of x, y and z where it has the bit 1, 2 and 4. */
    private static final short[] TRIANGLES = {
        0, 1, 3, 0, 3, 2, 4, 7, 5, 4, 6, 7, 0, 5, 1, 0, 4, 5, 2, 3, 7, 2, 7, 6, 0, 2, 6, 0, 6, 4, 1, 7, 3, 1, 5, 7
    };

    private final Renderable cube = new Renderable();
    private final PerspectiveCamera inverted = new PerspectiveCamera();

    Skybox() {
        FloatArray vertices = new FloatArray();
        for (int i = 0; i < 8; i++) {
            float x = (i & 1) * 2 - 1, y = (i & 2) - 1, z = (i & 4) / 2 - 1;
            vertices.addAll(x, y, z, -x, -y, -z);
        }
        Mesh mesh = new Mesh(true, 8, TRIANGLES.length, VertexAttribute.Position(), VertexAttribute.Normal());
        mesh.setVertices(vertices.toArray()).setIndices(TRIANGLES);
        cube.meshPart.set("skybox", mesh, 0, TRIANGLES.length, GL20.GL_TRIANGLES);
        cube.environment = new Environment();
        cube.material = new Material(
                new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null),
                new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(ROUGHNESS),
                new NormalMapAttribute()
                        .variant(Variant.OFF)
                        .stockRules(true)
                        .specularAntialiasing(false)
                        .horizonOcclusion(false),
                IntAttribute.createCullFace(GL20.GL_NONE),
                new DepthTestAttribute(0, false));
    }

    void draw(ModelBatch batch, PerspectiveCamera camera, EnvironmentMapAttribute map) {
        cube.environment.set(map);
        cube.shader = null;
        inverted.direction.set(camera.direction).scl(-1);
        inverted.projection.setToProjection(
                0.001f, 2, camera.fieldOfView, camera.viewportWidth / camera.viewportHeight);
        inverted.view.setToLookAt(camera.direction, camera.up).scale(-1, -1, -1);
        inverted.combined.set(inverted.projection).mul(inverted.view);
        batch.begin(inverted);
        batch.render(cube);
        batch.end();
    }

    @Override
    public void dispose() {
        cube.meshPart.mesh.dispose();
    }
}
