package sinew.recording.day;

import java.util.Optional;
import sinew.api.Settings;
import sinew.core.control.Cause;

/** What was so during an {@link Episode}. */
public sealed interface Fact {
    /** Only facts that have the same can be parts of one. */
    default String subject() {
        return toString();
    }

    /** The one fact that this and a later part, which goes on longer, make together. */
    default Fact followedBy(Fact later) {
        return this;
    }

    /** Signal came, and it was EMG. */
    record Worn() implements Fact {}

    /** The controller moved a joint one way. The label is the one that it acted on, if any. */
    record Moved(String joint, double from, double to, String label) implements Fact {
        @Override
        public String subject() {
            return joint + (to > from ? " up" : " down");
        }

        @Override
        public Fact followedBy(Fact later) {
            return later instanceof Moved rest ? new Moved(joint, from, rest.to, label) : this;
        }
    }

    /** The joints were kept still: by someone's choice, or for a fault. */
    record Held(String cause, String reason, boolean fault) implements Fact {
        static final Held SILENCE = new Held("silence", "no signal came", true);
        static final Held LOSS = new Held("loss", "the disk was too slow, so this was not recorded", true);

        static Optional<Held> of(Cause cause) {
            String reason = switch (cause) {
                case NONE -> "";
                case USER -> "someone held the hand";
                case DOUBT -> "the model did not trust itself";
                case FAULT -> "a plug-in failed";
                case ABSENT -> "a plug-in was stopped";
                case GAP -> "samples were lost";
                case STALE -> "the signal came late";
                case ELECTRODES -> "electrodes were faulty";
                case SIGNAL -> "the signal was hum, clipping or noise";
                case OUTPUT -> "the hand could not be reached";
                case AUXILIARY -> "another sensor had stopped";
            };
            return Optional.of(new Held(Settings.spelling(cause), reason, cause != Cause.USER && cause != Cause.DOUBT))
                    .filter(any -> cause != Cause.NONE);
        }

        /** The hand goes on without it. */
        static Held badElectrode(int number) {
            return new Held("electrode", "electrode " + number + " was left out", true);
        }
    }

    /** How far a model that adapts had moved from its calibration. */
    record Drifted(double drift) implements Fact {}

    /** Someone made a {@code mark}, or a {@code change}. */
    record Noted(String kind, String text) implements Fact {}
}
