package sinew.endtoend;

import aQute.bnd.osgi.Builder;
import java.nio.file.Path;
import sinew.testsupport.Shared;

/** Makes a plug-in's jar from one of these tests' components. */
final class TestBundle {
    private TestBundle() {}

    /** The bundle is named after the component's package, and has all of that. */
    static Path of(Class<?> component, String version, Path folder) throws Exception {
        Path jar = folder.resolve(component.getSimpleName() + ".jar");
        try (Builder builder = new Builder()) {
            builder.addClasspath(Shared.projectRoot()
                    .resolve("integration-test/command-line/target/test-classes")
                    .toFile());
            builder.addClasspath(Shared.projectRoot()
                    .resolve("target/sinew/bundles/sinew-api.jar")
                    .toFile());
            builder.setProperty("Bundle-SymbolicName", component.getPackageName());
            builder.setProperty("Bundle-Version", version);
            builder.setProperty("Private-Package", component.getPackageName());
            builder.setProperty("-dsannotations", "*" + component.getSimpleName());
            builder.setProperty("-noimportjava", "true");
            builder.build().write(jar.toFile());
        }
        return jar;
    }
}
