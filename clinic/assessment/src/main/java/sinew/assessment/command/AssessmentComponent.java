package sinew.assessment.command;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import sinew.assessment.Assessments;
import sinew.assessment.round.SessionAssessments;
import sinew.core.session.PatientRecord;
import sinew.core.session.Session;
import sinew.shell.ShellCommand;
import sinew.shell.ShellCommands;

/** Offers a session's assessments, as a service and in the shell. */
@Component(immediate = true)
public final class AssessmentComponent implements ShellCommands {
    private final Assessments assessments;
    private final ServiceRegistration<Assessments> registration;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable PatientRecord patient;

    @Activate
    public AssessmentComponent(BundleContext context, @Reference Session session) {
        assessments = new SessionAssessments(session, () -> Optional.ofNullable(patient));
        registration = context.registerService(Assessments.class, assessments, null);
    }

    @Deactivate
    void deactivate() {
        assessments.stop();
        registration.unregister();
    }

    @Override
    public List<ShellCommand> create() {
        return List.of(
                new AssessCommand(assessments), new ResultsCommand(assessments), new ExperimentCommand(assessments));
    }
}
