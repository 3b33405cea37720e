package sinew.assessment.experiment;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.assessment.Participation;
import sinew.assessment.StoredParticipant;
import sinew.assessment.design.Design;
import sinew.assessment.design.DesignCheck;
import sinew.assessment.design.Scheduled;
import sinew.assessment.round.SessionAssessments;
import sinew.core.session.PatientResults;
import sinew.core.session.Session;

/** Finds the wearer's place in an experiment, or gives them one. Nothing is stored unless the protocol can be run. */
public record Enrolment(Design design, Session session, SessionAssessments assessments) {
    private static final String NOBODY = "rehearsal";

    /** The number is the one that the user chose for the participant, if any. */
    public Progress open(OptionalInt chosen, Supplier<PatientResults> home, Consumer<String> warnings)
            throws IOException {
        Optional<String> patient = assessments.patientId();
        if (patient.isEmpty() && !session.signal().isVirtual()) {
            throw new BadInputException("an experiment keeps its results with a patient: make one with 'sinew patient"
                    + " create ID', and add --patient ID");
        }
        Optional<Progress> earlier = Progress.resume(design, assessments.store());
        if (earlier.isPresent()) {
            requireSame(earlier.get().participation(), chosen);
            check(List.of(earlier.get().remaining()));
            return earlier.get();
        }
        // Every order is checked, so that no mistake waits for a later participant.
        check(design.orders().stream().map(design::schedule).toList());
        int number = patient.isEmpty() ? chosen.orElse(1) : number(chosen, home.get(), warnings);
        return Progress.enrol(design, assessments.store(), patient.orElse(NOBODY), number, simulated());
    }

    private void check(List<List<Scheduled>> sequences) {
        DesignCheck.require(design, sequences, session.configuration(), session.catalog());
    }

    private boolean simulated() {
        return SessionAssessments.isSimulated(session.configuration());
    }

    private void requireSame(Participation earlier, OptionalInt chosen) {
        String began = earlier.participant() + " began " + design.name();
        if (chosen.orElse(earlier.number()) != earlier.number()) {
            throw new BadInputException(began + " as participant " + earlier.number() + ": leave --participant out");
        }
        if (earlier.simulated() != simulated()) {
            throw new BadInputException(began + (earlier.simulated() ? " on" : " without")
                    + " the simulated arm, and the results must not be mixed: use another patient");
        }
    }

    /** Simulated participants are numbered apart, so that trying a protocol out uses up no place in the balance. */
    private int number(OptionalInt chosen, PatientResults home, Consumer<String> warnings) throws IOException {
        Map<Integer, String> taken = new HashMap<>();
        for (StoredParticipant other : StoredParticipant.all(home, warnings)) {
            Participation theirs = other.participation();
            if (!theirs.experiment().equals(design.name()) || theirs.simulated() != simulated()) continue;
            taken.put(theirs.number(), other.id());
            if (!theirs.digest().equals(design.digest())) {
                warnings.accept("earlier participants took " + design.name() + " with other steps or conditions");
            }
        }
        int number = chosen.orElseGet(() -> IntStream.iterate(1, next -> next + 1)
                .filter(next -> !taken.containsKey(next))
                .findFirst()
                .orElseThrow());
        if (!taken.containsKey(number)) return number;
        throw new BadInputException(taken.get(number) + " is participant " + number + " of " + design.name()
                + " already: choose another number, or leave --participant out");
    }
}
