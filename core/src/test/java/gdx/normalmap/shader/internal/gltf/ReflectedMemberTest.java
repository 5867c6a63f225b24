package gdx.normalmap.shader.internal.gltf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import gdx.normalmap.attributes.RangedLight;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reflection as gdx-teavm has it. */
class ReflectedMemberTest {
    private static final String NULL_FOR_A_MISSING_FIELD = """
            package com.badlogic.gdx.utils.reflect;
            public final class ClassReflection {
                public static Field getField(Class<?> type, String name) { return null; }
            }""";

    @Test
    void fieldThatComesBackAsNullIsAbsent(@TempDir Path folder) throws Exception {
        URL gdx = locationOf(PointLight.class);
        Path source = Files.writeString(folder.resolve("ClassReflection.java"), NULL_FOR_A_MISSING_FIELD);
        String[] arguments = {"-cp", Path.of(gdx.toURI()).toString(), "-d", folder.toString(), source.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        try (URLClassLoader teaVm =
                new URLClassLoader(new URL[] {folder.toUri().toURL(), gdx, locationOf(Gltf.class)}, null)) {
            Object light = teaVm.loadClass(RangedLight.class.getName())
                    .getConstructors()[0]
                    .newInstance(
                            teaVm.loadClass(Color.class.getName())
                                    .getConstructor()
                                    .newInstance(),
                            0,
                            0,
                            0,
                            5);
            Object range = teaVm.loadClass(Gltf.class.getName())
                    .getMethod("range", teaVm.loadClass(BaseLight.class.getName()))
                    .invoke(null, light);
            assertEquals(0f, range);
        }
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
