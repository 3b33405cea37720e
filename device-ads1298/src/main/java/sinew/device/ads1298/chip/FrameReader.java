package sinew.device.ads1298.chip;

import java.util.Arrays;
import java.util.Locale;
import sinew.api.device.SampleSink;

/** Turns one stream's frames into microvolts, and warns of what is wrong with them. It allocates only to warn. */
public final class FrameReader implements Bridge.Frames {
    private static final int QUIET_SECONDS = 10;
    private static final String BAD_STATUS = "ADS1298 frames are dropped because their status word does not begin"
            + " with C; check the board's SPI wiring, and that it uses SPI mode 1";

    private final ChipSettings settings;
    private final SampleSink sink;
    private final double microvoltsPerCount;
    private final double[] microvolts = new double[Frame.CHANNELS];
    private final SelfTest selfTest;
    private final Episode[] clipped = new Episode[Frame.CHANNELS];
    private final Episode[] detached = new Episode[Frame.CHANNELS];
    private final Episode badStatus = new Episode();
    private final Episode overloaded = new Episode();
    private long received;
    private int recentGaps;

    public FrameReader(ChipSettings settings, SampleSink sink) {
        this.settings = settings;
        this.sink = sink;
        microvoltsPerCount = settings.microvoltsPerCount();
        selfTest = new SelfTest(settings.rate());
        Arrays.setAll(clipped, channel -> new Episode());
        Arrays.setAll(detached, channel -> new Episode());
    }

    @Override
    public void frame(byte[] bytes, int start) {
        if (++received % settings.rate() == 0) recentGaps = 0;
        if (!Frame.isValid(bytes, start)) {
            dropInvalid();
            return;
        }
        int leadsOff = settings.sensesLeadOff() ? Frame.leadsOff(bytes, start) : 0;
        for (int channel = 0; channel < Frame.CHANNELS; channel++) {
            int count = Frame.count(bytes, start, channel);
            microvolts[channel] = count * microvoltsPerCount;
            if ((count == Frame.HIGHEST || count == Frame.LOWEST) && clipped[channel].begins()) {
                warn("channel %d is clipping; check its electrodes, lower the gain, or try selftest=true", channel);
            }
            if (((leadsOff >> channel) & 1) != 0 && detached[channel].begins()) {
                warn("channel %d has a lead off; attach its electrodes", channel);
            }
        }
        sink.frame(microvolts);
        if (settings.testSignal() && selfTest.completedBy(microvolts)) sink.warn(selfTest.verdict());
    }

    private void dropInvalid() {
        sink.lost(1);
        if (badStatus.begins()) {
            sink.warn(BAD_STATUS);
            sink.waiting(BAD_STATUS);
        }
    }

    @Override
    public void lost(long frames) {
        sink.lost(frames);
        if (++recentGaps >= 10 && overloaded.begins()) {
            sink.warn("the link keeps losing frames at " + settings.rate()
                    + " Hz; lower the rate, and plug the board's native USB port straight into the computer");
        }
    }

    private void warn(String trouble, int channel) {
        sink.warn("ADS1298 " + String.format(Locale.ROOT, trouble, channel + 1));
    }

    /** Trouble that is told once, and again only if it returns after a quiet spell. */
    private final class Episode {
        private long over;

        boolean begins() {
            boolean fresh = received >= over;
            over = received + (long) QUIET_SECONDS * settings.rate();
            return fresh;
        }
    }
}
