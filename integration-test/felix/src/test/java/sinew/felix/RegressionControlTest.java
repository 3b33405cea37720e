package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.Pose;
import sinew.api.output.Decision;

/** The controllers direct and stepwise on real recordings. It prints the figures that the manual gives. */
class RegressionControlTest {
    private static final Pose MIDDLE = new Pose(0.5, 0.5, 0.5);
    private static final Pose RELAXED = new Pose(0, 0.5, 1);
    private static final double MOVED = 0.1;
    private static final int SUPINATE = 7;
    private static final int LAST_SINGLE = 8;

    /** By Kanoga's number. Radial and ulnar deviation have no joint, and are not calibrated. */
    private static final List<String> MOTIONS = List.of(
            "",
            "rest",
            "flex",
            "extend",
            "",
            "",
            "pronate",
            "supinate",
            "close",
            "pronate+flex",
            "pronate+extend",
            "pronate",
            "pronate",
            "supinate+flex",
            "supinate+extend",
            "supinate",
            "supinate",
            "close+flex",
            "close+extend",
            "close",
            "close",
            "close+pronate",
            "close+supinate");

    @RegisterExtension
    final Rig rig = new Rig();

    /** Whether all, or any, of the wanted joints went the right way, and whether a joint moved that should not have. */
    private record Movement(int motion, boolean all, boolean any, boolean stray) {}

    @ParameterizedTest
    @ValueSource(strings = {"direct", "stepwise"})
    void singleMotionsMoveTheRightJointTheRightWay(String controller) throws Exception {
        rig.start(replay(1, 1, 3), "method", controller);
        List<Movement> verdicts = new ArrayList<>();
        for (int subject = 1; subject <= 3; subject++) {
            rig.run("revert 1");
            rig.run(Kanoga.calibration(subject, "1-3,6-8"));
            for (int motion = 1; motion < MOTIONS.size(); motion++) {
                if (MOTIONS.get(motion).isEmpty()) continue;
                for (int trial = 3; trial <= 4; trial++)
                    verdicts.add(play(controller.equals("direct"), subject, motion, trial));
            }
        }
        List<Movement> single = verdicts.stream()
                .filter(movement -> movement.motion() <= LAST_SINGLE)
                .toList();
        List<Movement> combined = verdicts.stream()
                .filter(movement -> movement.motion() > LAST_SINGLE)
                .toList();
        report(controller + ", single motions", single);
        report(
                controller + ", two joints",
                combined.stream()
                        .filter(movement -> MOTIONS.get(movement.motion()).contains("+"))
                        .toList());
        report(
                controller + ", with a deviation",
                combined.stream()
                        .filter(movement -> !MOTIONS.get(movement.motion()).contains("+"))
                        .toList());
        assertThat(single)
                .filteredOn(movement -> movement.motion() != SUPINATE)
                .hasSize(30)
                .allMatch(Movement::all);
        // Supination is often missed, as the manual says.
        assertThat(single).filteredOn(movement -> movement.motion() == SUPINATE).anyMatch(Movement::all);
    }

    private Movement play(boolean direct, int subject, int number, int trial) {
        Pose start = direct ? RELAXED : MIDDLE;
        rig.run("use device '" + replay(subject, number, trial) + "'");
        // A trial is played twice, and the first pass only settles the envelope.
        rig.run("await 1.5");
        rig.place(start);
        List<Decision> decisions = rig.advance(1.5);
        // A position controller follows every window, so it is judged by its last half second.
        List<Decision> last = decisions.subList(decisions.size() - (direct ? 12 : 1), decisions.size());
        Motion motion = Motion.named(MOTIONS.get(number)).orElseThrow();
        List<Boolean> wanted = new ArrayList<>();
        boolean stray = false;
        for (Joint joint : Joint.values()) {
            double travel = last.stream()
                            .mapToDouble(decision -> decision.pose().position(joint))
                            .average()
                            .orElseThrow()
                    - start.position(joint);
            int went = Math.abs(travel) < MOVED ? 0 : (int) Math.signum(travel);
            int asked = motion.direction(joint);
            boolean thereAlready = direct && joint == Joint.ROTATION && asked > 0;
            if (asked != 0) wanted.add(went == (thereAlready ? 0 : asked));
            stray |= went != 0 && went != asked;
        }
        boolean all = wanted.isEmpty() ? !stray : !wanted.contains(false);
        return new Movement(number, all, all || wanted.contains(true), stray);
    }

    private static String replay(int subject, int motion, int trial) {
        return "replay:file=" + Kanoga.pattern(subject, "" + motion, "" + trial) + ",rate=200,speed=max,loop=true";
    }

    private static void report(String title, List<Movement> verdicts) {
        System.out.printf(
                "%s: of %d trials, all right in %d, at least one in %d, a stray joint in %d%n",
                title,
                verdicts.size(),
                verdicts.stream().filter(Movement::all).count(),
                verdicts.stream().filter(Movement::any).count(),
                verdicts.stream().filter(Movement::stray).count());
    }
}
