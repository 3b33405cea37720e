package sinew.felix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import sinew.api.output.Decision;
import sinew.api.output.State;
import sinew.core.calibration.CalibrationSet;
import sinew.core.configuration.Revision;

/** The command use, and what it refuses. */
class SwapTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void stagesTakeForceOnARecordingWithNoNewCalibration() throws Exception {
        rig.start("replay:file=" + Kanoga.pattern(1, "2", "*") + ",rate=200,speed=max,loop=true");
        rig.run(Kanoga.calibration(1, "1-8"));
        CalibrationSet calibration = rig.session().configuration().calibration();
        Set<List<Double>> confidences = new HashSet<>();
        for (String swap :
                List.of("learner rf-rlsc", "features hudgins", "filter bandpass:low=10,high=90", "learner forest")) {
            rig.run("use " + swap);
            // One round of the four trials, so that every pipeline sees the same signal.
            List<Decision> decisions = rig.advance(6);
            assertThat(decisions).extracting(Decision::state).containsOnly(State.ACTIVE);
            assertThat(decisions)
                    .filteredOn(decision -> decision.label().equals("flex"))
                    .hasSizeGreaterThan(100);
            assertThat(confidences.add(decisions.stream()
                            .skip(10)
                            .map(Decision::confidence)
                            .toList()))
                    .as(swap)
                    .isTrue();
        }
        assertThat(rig.session().configuration().calibration()).isEqualTo(calibration);
        rig.assertNothingLost(40, 10);
    }

    @Test
    void aNewWindowAndStepKeepToTheirGrid() throws Exception {
        rig.startCalibrated();
        rig.advance((10_000 - rig.status().samples()) / 1000.0);
        assertThat(rig.status().samples()).isEqualTo(10_000);
        rig.run("use window 330");
        assertThat(rig.advance(0.15)).extracting(Decision::sample).containsExactly(10_030L, 10_080L, 10_130L);
        rig.run("use step 40");
        assertThat(rig.advance(0.1)).extracting(Decision::sample).containsExactly(10_170L, 10_210L, 10_250L);
        assertThat(rig.steps())
                .filteredOn(step -> step.decision().sample() > 10_000)
                .allMatch(step -> step.decision().state() == State.ACTIVE);
    }

    @Test
    void aDeviceWithTheSameSignalKeepsTheModel() throws Exception {
        rig.startCalibrated();
        rig.run("use device simulated:speed=max,mains=0");
        assertThat(rig.advance(0.2))
                .extracting(Decision::state)
                .containsExactly(State.HOLD, State.HOLD, State.HOLD, State.ACTIVE);
        rig.assertInControl();
        rig.assertNothingLost();
    }

    @Test
    void aDeviceWithAnotherSignalSetsTheModelAsideUntilUndo() throws Exception {
        rig.startCalibrated();
        long calibrated = rig.status().samples();
        assertThat(rig.run("use device simulated:speed=max,channels=4")).contains("set aside");
        rig.advance(0.5);
        assertThat(rig.status().state()).isEqualTo(State.UNCALIBRATED);
        assertThat(rig.status().samples()).isEqualTo(calibrated + 500);
        rig.run("undo");
        assertThat(rig.advance(0.2))
                .extracting(Decision::state)
                .containsExactly(State.HOLD, State.HOLD, State.HOLD, State.ACTIVE);
        rig.assertInControl();
        rig.assertNothingLost();
    }

    @Test
    void undoAndRevertGoBackThroughTheChanges() throws Exception {
        rig.startCalibrated();
        rig.run("use learner rlsc; use features mav; calibrate flex 1");
        List<Revision> history = rig.session().history();
        for (int back = history.size() - 2; back >= 0; back--) {
            rig.run("undo; await 0.1");
            assertThat(rig.session().configuration())
                    .isEqualTo(history.get(back).configuration());
        }
        assertThat(rig.refused("undo")).contains("nothing to undo");
        rig.run("revert " + history.size());
        assertThat(rig.session().configuration())
                .isEqualTo(history.get(history.size() - 1).configuration());
        rig.assertInControl();
        rig.assertNothingLost();
    }

    @Test
    void badInputIsRefusedWithItsCauseAndTheSessionGoesOn() throws Exception {
        rig.startCalibrated();
        write("narrow", "1,2\n3,5\n");
        write("flat", "0,0,0,0,0,0,0,0\n0,0,0,0,0,0,0,0\n");
        write("nan", "1,2,3,4,5,6,7,8\n2,1,NaN,3,6,5,8,7\n");
        int busy = rig.own(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()))
                .getLocalPort();

        assertThat(rig.refused("use learner ldb")).contains("ldb", "lda");
        assertThat(rig.refused("use learner rlsc:lamda=1")).contains("lamda", "lambda");
        assertThat(rig.refused("use learner rlsc:lambda=much")).contains("lambda", "much");
        assertThat(rig.refused("use features mav filter bandpass:low=400,high=30"))
                .contains("bandpass");
        assertThat(rig.refused("use window 0")).contains("window");
        assertThat(rig.refused("use window 5000")).contains("window");
        assertThat(rig.refused("use controller direct")).contains("direct");
        assertThat(rig.refused("use model absent.model")).contains("absent.model");
        assertThat(rig.refused("use output csv:file=absent/out.csv")).contains("absent");
        assertThat(rig.refused("use device replay:file=absent.csv")).contains("absent.csv");
        assertThat(rig.refused("use device sessantaquattro:listen=127.0.0.1,port=" + busy))
                .contains("" + busy);
        assertThat(rig.refused("calibrate --from 'absent-{label}.csv'")).contains("absent");
        assertThat(rig.refused("calibrate --from 'narrow-{label}.csv'")).contains("2 channels", "8 channels");
        assertThat(rig.refused("calibrate --from 'flat-{label}.csv'")).contains("flat-a.csv", "no signal");
        assertThat(rig.refused("calibrate --from 'nan-{label}.csv'")).contains("nan-a.csv");
        assertThat(rig.refused("calibrate close 0.01")).contains("window");
        assertThat(rig.refused("await end")).contains("no end");
        assertThat(rig.refused("promote")).contains("shadow");
        assertThat(rig.refused("refresh")).contains("number");
        assertThat(rig.refused("stop 9999")).contains("9999");
        assertThat(rig.refused("update 9999")).contains("9999");
        assertThat(rig.refused("install absent.jar")).contains("absent.jar");
        rig.assertInControl();
        rig.assertNothingLost();
    }

    private void write(String name, String rows) throws IOException {
        Files.writeString(rig.file(name + "-a.csv"), rows.repeat(500));
    }

    @Test
    void theLoopAllocatesNothing() throws Exception {
        rig.start("simulated:channels=64,rate=2000,speed=max", "method", "delta");
        rig.run("use output csv:file=out.csv");
        rig.calibrate();
        rig.run("cue close; await 5");
        // The compiler may allocate on a thread as it changes that thread's code, so one clean stretch is enough.
        long least = Long.MAX_VALUE;
        for (int stretch = 0; stretch < 5 && least > 0; stretch++) {
            long before = allocatedByLoop();
            rig.run("await 5");
            least = Math.min(least, allocatedByLoop() - before);
        }
        assertThat(least).as("bytes in 100 steps").isZero();
        assertThat(rig.status().state()).isEqualTo(State.ACTIVE);
    }

    private static long allocatedByLoop() throws JMException {
        Thread loop = Felix.sinewThreads().stream()
                .filter(thread -> thread.getName().equals("sinew-loop"))
                .findFirst()
                .orElseThrow();
        long bytes = (Long) ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME),
                        "getThreadAllocatedBytes",
                        new Object[] {loop.getId()},
                        new String[] {"long"});
        assertThat(bytes).as("the count is on").isPositive();
        return bytes;
    }
}
