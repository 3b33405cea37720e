package sinew.assessment.design;

import java.util.List;
import java.util.TreeMap;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.core.session.CuedRound;

/** One thing that a protocol asks for. */
public sealed interface ProtocolStep {
    /** All that bears on the results, and so no text. It is stored, to notice a protocol that has been edited. */
    String task();

    /** True if it runs on a condition's pipeline. */
    default boolean usesPipeline() {
        return this instanceof Calibrate || this instanceof Practise || this instanceof Test;
    }

    record Instruct(String text) implements ProtocolStep {
        @Override
        public String task() {
            return "instruct";
        }
    }

    record Break(double seconds, String text) implements ProtocolStep {
        @Override
        public String task() {
            return "break " + Numbers.plain(seconds);
        }
    }

    /** The participant leaves, and the next step is for their next visit. */
    record EndVisit(String text) implements ProtocolStep {
        @Override
        public String task() {
            return "end-visit";
        }
    }

    /** It follows each {@link EndVisit}, since the electrodes have been put on again. */
    record Don() implements ProtocolStep {
        @Override
        public String task() {
            return "don";
        }
    }

    /** Without labels of its own, it takes those of the condition. */
    record Calibrate(Mode mode, List<String> labels, int repetitions, double seconds, double rest, String text)
            implements ProtocolStep {
        public enum Mode {
            /** All that was calibrated before is set aside. */
            AFRESH,
            MORE,
            /** More, unless the participant declines. */
            OPTIONAL
        }

        List<String> labelsUnder(Condition condition) {
            return labels.isEmpty() ? condition.labels() : labels;
        }

        public CuedRound round(Condition condition) {
            return new CuedRound(labelsUnder(condition), repetitions, seconds, rest);
        }

        @Override
        public String task() {
            return "calibrate " + Settings.spelling(mode) + " " + labels + " " + repetitions + " x "
                    + Numbers.plain(seconds) + " s, rest " + Numbers.plain(rest);
        }
    }

    record Practise(double seconds, String text) implements ProtocolStep {
        @Override
        public String task() {
            return "practise " + Numbers.plain(seconds);
        }
    }

    record Test(String id, Settings settings, String text) implements ProtocolStep {
        @Override
        public String task() {
            return "test " + id + " " + new TreeMap<>(settings.values());
        }
    }

    /** If it is weighted, its pairs must be chosen too. */
    record Form(String id, boolean weighted, String text) implements ProtocolStep {
        @Override
        public String task() {
            return "form " + id + (weighted ? " weighted" : "");
        }
    }
}
