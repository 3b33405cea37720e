package sinew.learner.onnx;

import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;

/** Starts ONNX Runtime, once, in a way that suits a process which is ended by a signal or a power cut. */
final class Environment {
    private static @Nullable OrtEnvironment started;

    private Environment() {}

    static synchronized OrtEnvironment get() {
        if (started == null) started = start();
        return started;
    }

    /** The public way in adds a shutdown hook, which would free the runtime while a session is still winding up. */
    private static OrtEnvironment start() {
        try {
            Constructor<OrtEnvironment> withoutHook =
                    OrtEnvironment.class.getDeclaredConstructor(OrtLoggingLevel.class, String.class);
            withoutHook.setAccessible(true);
            OrtEnvironment environment = withoutHook.newInstance(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL, "sinew");
            environment.setTelemetry(false);
            deleteUnpackedLibraries();
            return environment;
        } catch (ReflectiveOperationException | OrtException | LinkageError e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new BadInputException("ONNX Runtime cannot start on this computer: " + cause, e);
        }
    }

    /** The runtime deletes its 20 MB only at an orderly exit. They are loaded by now, and only Windows refuses. */
    private static void deleteUnpackedLibraries() throws ReflectiveOperationException {
        Field field = Class.forName("ai.onnxruntime.OnnxRuntime").getDeclaredField("tempDirectory");
        field.setAccessible(true);
        if (!(field.get(null) instanceof Path folder)) return;
        File[] libraries = folder.toFile().listFiles();
        for (File library : libraries == null ? new File[0] : libraries) library.delete();
        folder.toFile().delete();
    }
}
