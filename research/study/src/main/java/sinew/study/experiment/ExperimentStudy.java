package sinew.study.experiment;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.assessment.StoredParticipant;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.session.PatientResults;
import sinew.report.Report;
import sinew.study.ReportOptions;
import sinew.study.Study;

/** Reports on an experiment that {@code run --protocol} has taken this home's patients through. */
@Component(service = Study.class, property = Study.NAME + "experiment")
@Command(name = "experiment", sortOptions = false, description = "Report on the stored results of 'run --protocol'.")
public final class ExperimentStudy implements Study {
    private final PatientResults patients;

    @Parameters(paramLabel = "NAME", description = "The name in the experiment's protocol.")
    private String name = "";

    @Option(names = "--without", split = ",", paramLabel = "ID", description = "Leave these participants out.")
    private List<String> without = new ArrayList<>();

    @Option(names = "--csv", paramLabel = "FILE", description = "Write every result and trial to this file.")
    private @Nullable Path csv;

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Activate
    public ExperimentStudy(@Reference PatientResults patients) {
        this.patients = patients;
    }

    @Override
    public Integer call() throws IOException {
        List<String> notes = new ArrayList<>();
        List<StoredParticipant> participants = Selection.participants(wanted(notes), notes::add);
        boolean tableAlone = csv != null && !report.given();
        ReportOptions.Destination destination = tableAlone ? unused -> {} : report.claim(List.of());
        if (csv != null) {
            StoredParticipant.export(participants, csv);
            Streams.note("the results are in " + csv);
        }
        Report written = ExperimentWriteup.write(participants, notes, provenance(participants));
        written.notes().forEach(Streams::note);
        destination.publish(written);
        return Outcome.DONE;
    }

    private List<StoredParticipant> wanted(List<String> notes) throws IOException {
        List<StoredParticipant> all = StoredParticipant.all(patients, notes::add);
        List<StoredParticipant> wanted = new ArrayList<>(all);
        wanted.removeIf(one -> !one.participation().experiment().equals(name));
        if (wanted.isEmpty()) {
            notes.forEach(Streams::warn);
            List<String> names = all.stream()
                    .map(one -> one.participation().experiment())
                    .distinct()
                    .toList();
            throw new BadInputException("no patient has taken part in an experiment named '" + name + "'"
                    + (names.isEmpty()
                            ? ": start one with 'sinew run --patient ID --protocol FILE'"
                            : "; choose from " + String.join(", ", names)));
        }
        for (String id : without) {
            if (!wanted.removeIf(one -> one.id().equals(id)) || wanted.isEmpty()) {
                throw new BadInputException("--without takes participants of " + name + ", and not all of them: '" + id
                        + "' cannot be left out");
            }
            notes.add(id + " is left out, as asked.");
        }
        return wanted;
    }

    /** Each condition's pipeline is as its first round stored it. */
    private JsonObject provenance(List<StoredParticipant> participants) {
        JsonObject pipelines = new JsonObject();
        for (StoredParticipant one : participants) {
            for (JsonObject result : one.results()) {
                if (!result.has("pipeline")
                        || pipelines.has(result.get("condition").getAsString())) continue;
                pipelines.add(result.get("condition").getAsString(), result.get("pipeline"));
            }
        }
        JsonObject json = new JsonObject();
        json.addProperty(
                "sinew",
                FrameworkUtil.getBundle(ExperimentStudy.class).getVersion().toString());
        json.addProperty("experiment", name);
        json.add("conditions", pipelines);
        return json;
    }
}
