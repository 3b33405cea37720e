package sinew.patient.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Posture;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.DurableFiles;
import sinew.core.store.JsonForms;

/**
 * A patient's hold, grip and joints, in a small file of their own, so that a hold never waits for the database. It
 * belongs to this computer's hand, and is not exported.
 */
record PostureFile(Path file, Consumer<String> warnings) implements SessionListener {
    /** What cannot be read may have been a hold, and counts as one. */
    Posture load() {
        try {
            JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            return new Posture(
                    JsonForms.field(json, "held").getAsBoolean(),
                    JsonForms.positions(json),
                    JsonForms.text(json, "grip"));
        } catch (NoSuchFileException neverRun) {
            return Posture.NEUTRAL;
        } catch (IOException | RuntimeException e) {
            warnings.accept(file + " cannot be read, so the hand is held until 'resume': " + PluginFailure.describe(e));
            return Posture.NEUTRAL.heldIf(true);
        }
    }

    @Override
    public void postured(Posture posture) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("held", posture.held());
        json.addProperty("grip", posture.grip());
        posture.joints().forEach(json::addProperty);
        DurableFiles.replace(file, out -> out.write(json.toString().getBytes(UTF_8)));
    }
}
