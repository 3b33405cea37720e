package sinew.console;

import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import sinew.assessment.Assessments;
import sinew.assessment.Experiment;
import sinew.console.http.Refusal;
import sinew.core.session.PatientRecord;
import sinew.core.session.SessionRecorder;
import sinew.recording.review.LookBack;
import sinew.shell.Shell;

/** The services that the console can do without, so that the hold button never depends on them. */
@Component(service = OptionalServices.class)
public final class OptionalServices {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Assessments assessments;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable PatientRecord patient;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable SessionRecorder recorder;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Shell shell;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable LookBack lookBack;

    LookBack requireLookBack() {
        return Optional.ofNullable(lookBack)
                .orElseThrow(() -> new Refusal(SC_SERVICE_UNAVAILABLE, "the recorder's bundle is not running"));
    }

    Shell requireShell() {
        return Optional.ofNullable(shell)
                .orElseThrow(() -> new Refusal(SC_SERVICE_UNAVAILABLE, "the shell's bundle is not running"));
    }

    Optional<SessionRecorder> recorder() {
        return Optional.ofNullable(recorder);
    }

    SessionRecorder requireRecorder() {
        return recorder()
                .orElseThrow(() -> new Refusal(SC_SERVICE_UNAVAILABLE, "the recorder's bundle is not running"));
    }

    Optional<Assessments> assessments() {
        return Optional.ofNullable(assessments);
    }

    Optional<Experiment> experiment() {
        return assessments().flatMap(Assessments::experiment);
    }

    Assessments requireAssessments() {
        return assessments()
                .orElseThrow(() -> new Refusal(SC_SERVICE_UNAVAILABLE, "the bundle of the tests is not running"));
    }

    Optional<PatientRecord> patient() {
        return Optional.ofNullable(patient);
    }
}
