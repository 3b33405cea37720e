package sinew.patient.transfer;

import static sinew.core.store.JsonForms.field;
import static sinew.core.store.JsonForms.text;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Map;
import sinew.api.BadInputException;
import sinew.core.bundle.JarRef;
import sinew.core.store.JsonForms;

/**
 * The table of contents of an export.
 *
 * @param hashes the SHA-256 of every other entry, by its name
 */
record Contents(String id, Map<String, String> hashes) {
    static final String ENTRY = "patient.json";
    static final String JARS = "jars";
    private static final String FORMAT = "sinew-patient";
    private static final int VERSION = 1;

    static String entryOf(JarRef jar) {
        return JARS + "/" + jar.sha256() + ".jar";
    }

    static Contents parse(String text) {
        try {
            JsonElement json = JsonParser.parseString(text);
            if (!text(json, "format").equals(FORMAT)) throw new BadInputException("it is not an exported patient");
            int version = field(json, "version").getAsInt();
            if (version > VERSION) {
                throw new BadInputException("it has format version " + version + ", and this Sinew reads up to "
                        + VERSION + ": use a newer Sinew");
            }
            return new Contents(text(json, "id"), JsonForms.textMap(field(json, "sha256")));
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            throw new BadInputException("its " + ENTRY + " is damaged", e);
        }
    }

    String toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        json.addProperty("id", id);
        json.add("sha256", JsonForms.of(hashes));
        return new GsonBuilder().setPrettyPrinting().create().toJson(json);
    }
}
