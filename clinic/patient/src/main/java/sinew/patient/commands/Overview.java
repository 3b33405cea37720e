package sinew.patient.commands;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Revision;
import sinew.core.store.JsonForms;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Profile;
import sinew.patient.store.SettingsJson;

/**
 * One patient's line of {@code patient list}.
 *
 * @param lastUsed when a session last started, changed something or moved a joint
 * @param inUse the jars that the latest settings run on
 */
record Overview(
        String id, Map<String, String> pipeline, Optional<Instant> lastUsed, List<JarRef> bundles, List<JarRef> inUse) {
    /** More than anybody makes with {@code patient set} and {@code upgrade} between two sessions. */
    private static final int LATEST_REVISIONS = 30;

    private static final int SHORT_HASH = 12;
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

    static Overview of(PatientFolder patient) throws IOException {
        PatientStore store = patient.store();
        Profile profile = store.profile();
        List<Revision> history = store.outlines(LATEST_REVISIONS);
        Optional<Revision> last = history.stream().reduce((earlier, later) -> later);
        Optional<Instant> changed = history.stream()
                .filter(revision -> !revision.description().startsWith("patient "))
                .map(Revision::time)
                .reduce((earlier, later) -> later);
        Path posture = patient.path().resolve("posture.json");
        Optional<Instant> moved = Files.exists(posture)
                ? Optional.of(Files.getLastModifiedTime(posture).toInstant())
                : Optional.empty();
        return new Overview(
                patient.id(),
                last.map(revision -> revision.configuration().pipeline().toOptions())
                        .orElse(profile.pipeline().options()),
                Stream.concat(changed.stream(), moved.stream()).max(Comparator.naturalOrder()),
                profile.bundles(),
                last.map(Revision::jars).orElse(List.of()));
    }

    /** Only the bundles that have one of these names, whole or after a dot. */
    Overview narrowedTo(List<String> names) {
        List<JarRef> named = bundles.stream()
                .filter(jar -> names.stream().anyMatch(name -> ("." + jar.symbolicName()).endsWith("." + name)))
                .toList();
        return new Overview(id, pipeline, lastUsed, named, inUse);
    }

    List<String> row() {
        String stages = Stream.of("features", "learner", "controller")
                .map(stage -> pipeline.getOrDefault(stage, "default").replaceAll(":[^+]*", ""))
                .collect(Collectors.joining(", "));
        return List.of(id, lastUsed.map(MINUTE::format).orElse("never"), stages);
    }

    Stream<List<String>> bundleRows() {
        return bundles.stream()
                .map(jar -> List.of(
                        id,
                        jar.symbolicName(),
                        jar.version(),
                        jar.sha256()
                                .substring(0, Math.min(SHORT_HASH, jar.sha256().length())),
                        inUse.contains(jar) ? "yes" : "no"));
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("id", id);
        json.add("pipeline", JsonForms.of(pipeline));
        json.addProperty(
                "lastUsed",
                lastUsed.map(time -> time.truncatedTo(ChronoUnit.SECONDS).toString())
                        .orElse(null));
        json.add("bundles", JsonForms.array(bundles, jar -> {
            JsonObject one = SettingsJson.of(jar);
            one.addProperty("inUse", inUse.contains(jar));
            return one;
        }));
        return json;
    }
}
