package sinew.patient.commands;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sinew.cli.ControlCharacters;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.configuration.Wiring;
import sinew.core.pipeline.Prostheses;
import sinew.core.plugin.Spec;
import sinew.core.session.PatientRecord;
import sinew.core.signal.ChannelSelection;
import sinew.core.store.JsonForms;
import sinew.core.store.RecordingFolder;
import sinew.patient.bundles.Upgrades;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Profile;
import sinew.patient.store.SettingsJson;

/**
 * What {@code patient show} says.
 *
 * @param latest in outline; absent before the first session
 * @param sessions how many have repetitions, whether or not the model still uses them
 */
record Summary(
        PatientFolder patient,
        Profile profile,
        Optional<Revision> latest,
        int sessions,
        List<Path> recordings,
        List<PatientRecord.Result> results,
        List<String> upgrades) {
    static Summary of(PatientFolder patient, Upgrades upgrades) throws IOException {
        PatientStore store = patient.store();
        store.verifyIfQuick();
        return new Summary(
                patient,
                store.profile(),
                store.outlines(1).stream().findFirst(),
                store.sessions().size(),
                patient.recordingFiles().stream()
                        .filter(file -> !RecordingFolder.isKeepFile(file))
                        .toList(),
                store.results(),
                upgrades.of(store.profile().bundles()));
    }

    private Optional<Configuration> configuration() {
        return latest.map(Revision::configuration);
    }

    private Wiring wiring() {
        return configuration().map(Wiring::of).orElse(profile.wiring());
    }

    private Map<String, String> pipeline() {
        return configuration()
                .map(known -> known.pipeline().toOptions())
                .orElse(profile.pipeline().options());
    }

    private CalibrationSet calibration() {
        return configuration().map(Configuration::calibration).orElse(CalibrationSet.EMPTY);
    }

    private List<String> outputs() {
        return wiring().chosenOutputs().stream().map(Spec::toString).toList();
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("id", patient.id());
        json.addProperty("folder", patient.path().toString());
        json.addProperty("created", profile.created().toString());
        json.addProperty("device", wiring().device().map(Spec::toString).orElse(null));
        json.addProperty(
                "channels", wiring().channels().orElse(ChannelSelection.ALL).toString());
        json.addProperty("auxiliary", wiring().selection().auxiliaryText());
        json.addProperty("layout", wiring().layout().orElse(null));
        json.add(
                "signal",
                configuration().map(known -> JsonForms.of(known.signal())).orElse(null));
        json.add("pipeline", JsonForms.of(pipeline()));
        json.add("outputs", JsonForms.of(outputs()));
        json.add(
                "fitting",
                JsonForms.of(configuration().map(Configuration::adjustments).orElse(Adjustments.PLAIN)));
        json.add("labels", JsonForms.of(calibration().labels()));
        json.addProperty("repetitions", calibration().kept().count());
        json.addProperty("sessions", sessions);
        json.addProperty("changes", latest.map(Revision::number).orElse(0));
        json.addProperty("record", profile.records());
        json.add("recent", profile.recent().map(SettingsJson::of).orElse(null));
        json.add(
                "recordings",
                JsonForms.of(recordings.stream().map(Path::toString).toList()));
        json.add("results", JsonForms.array(results, Summary::toJson));
        json.addProperty("realign", profile.realign().map(Object::toString).orElse(null));
        json.addProperty("only", profile.narrow());
        json.add("bundles", JsonForms.array(profile.bundles(), SettingsJson::of));
        json.add("upgrades", JsonForms.of(upgrades));
        return json;
    }

    private static JsonObject toJson(PatientRecord.Result result) {
        JsonObject json = new JsonObject();
        json.addProperty("number", result.number());
        json.addProperty("time", result.time().toString());
        json.addProperty("test", result.test());
        json.add("content", result.content());
        return json;
    }

    String toText() {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("patient", patient.id() + ", in " + patient.path());
        lines.put("device", wiring().device().map(Spec::toString).orElse("none yet"));
        lines.put("channels", wiring().channels().orElse(ChannelSelection.ALL).toString());
        wiring().auxiliary()
                .ifPresent(any -> lines.put("auxiliary", wiring().selection().auxiliaryText()));
        wiring().layout().ifPresent(layout -> lines.put("layout", layout));
        lines.put(
                "signal",
                configuration()
                        .map(known -> known.signal().toString())
                        .orElse("not known yet: the first session completes the pipeline"));
        lines.putAll(pipeline());
        lines.computeIfPresent(
                Prostheses.OPTION, (option, value) -> Prostheses.parse(value).name());
        lines.put("outputs", listed(outputs()));
        lines.put("labels", listed(calibration().labels()));
        lines.put("repetitions", calibration().kept().count() + " in use");
        lines.put("sessions", sessions + " stored");
        lines.put(
                "changes",
                latest.map(last -> last.number() + ", the last '" + last.description() + "' at "
                                + last.time().truncatedTo(ChronoUnit.SECONDS))
                        .orElse("none"));
        String records =
                profile.recent().map(limits -> "recent, keeping " + limits).orElse(profile.records() ? "on" : "off");
        lines.put("record", records + ", " + recordings.size() + " stored");
        profile.realign().ifPresent(gestures -> lines.put("realign", gestures.toString()));
        lines.put("results", Integer.toString(results.size()));
        lines.put("bundles", profile.bundles().size() + (profile.narrow() ? ", only what the settings need" : ""));
        if (!upgrades.isEmpty()) lines.put("upgrades", listed(upgrades) + "; 'patient upgrade' takes them");
        StringBuilder text = new StringBuilder();
        lines.forEach((name, value) ->
                text.append(String.format(Locale.ROOT, "%-12s %s\n", name, ControlCharacters.spell(value))));
        profile.bundles().forEach(jar -> text.append(String.format(Locale.ROOT, "  %-40s %s\n", jar, jar.sha256())));
        return text.toString();
    }

    private static String listed(List<String> items) {
        return items.isEmpty() ? "none" : String.join(", ", items);
    }
}
