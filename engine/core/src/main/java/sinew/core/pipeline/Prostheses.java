package sinew.core.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Spec;

/**
 * The value of the option {@code prosthesis}: the name of one that is shipped, or a description in JSON. A user's file
 * is read once and becomes the latter, so a patient, a model and a recording each keep all of it.
 */
public final class Prostheses {
    public static final String OPTION = "prosthesis";
    public static final List<String> SHIPPED = List.of(Limb.DEFAULT.name(), "deviation", "elbow", "fingers", "arm");

    private static final int LARGEST_FILE = 1 << 20;
    private static final Map<String, Limb> READ = new ConcurrentHashMap<>(Map.of(Limb.DEFAULT.name(), Limb.DEFAULT));

    private Prostheses() {}

    public static Limb parse(String option) {
        if (SHIPPED.contains(option)) return READ.computeIfAbsent(option, Prostheses::shipped);
        if (option.startsWith("{")) return LimbJson.read(option, "custom", "the prosthesis");
        throw unknown(option);
    }

    /** What {@link #parse} turns into this limb again. */
    public static String option(Limb limb) {
        return SHIPPED.contains(limb.name()) && parse(limb.name()).equals(limb)
                ? limb.name()
                : LimbJson.of(limb).toString();
    }

    /** The option, with the contents of a file in place of its path. */
    static String resolve(String typed, Path directory) {
        if (SHIPPED.contains(typed) || typed.startsWith("{")) return typed;
        Path file = Path.of(Spec.of(OPTION)
                .with("file", typed)
                .relativeTo(directory)
                .settings()
                .values()
                .getOrDefault("file", ""));
        if (!Files.isRegularFile(file)) throw unknown(typed);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
            if (bytes.length > LARGEST_FILE)
                throw new BadInputException(file + " is too large to describe a prosthesis");
            String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.json$", "");
            return option(LimbJson.read(decode(bytes), name, file.toString()));
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + PluginFailure.describe(e), e);
        }
    }

    /** Editors on Windows begin a file with a byte order mark, and may write UTF-16. */
    private static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8).replaceFirst("^\uFEFF", "");
    }

    private static Limb shipped(String name) {
        try (InputStream in = Objects.requireNonNull(Prostheses.class.getResourceAsStream(name + ".json"))) {
            return LimbJson.read(new String(in.readAllBytes(), UTF_8), name, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BadInputException unknown(String typed) {
        return new BadInputException("there is no prosthesis or file '" + typed + "'; choose from "
                + String.join(", ", SHIPPED) + ", or name a description in JSON");
    }
}
