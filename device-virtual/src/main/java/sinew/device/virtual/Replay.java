package sinew.device.virtual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.api.device.VirtualDevice;
import sinew.api.format.Header;
import sinew.api.format.Recording;

/** Plays files one after another, with only one of them open at a time. */
final class Replay implements VirtualDevice {
    /** A rate worked out from a file's time stamps is seldom the round number that the user knows. */
    private static final double RATE_TOLERANCE = 0.02;

    /** Opens one of the files. */
    interface Opener {
        Recording open(Path file) throws IOException;
    }

    private final Opener opener;
    private final List<Path> files;
    private final double speed;
    private final boolean loop;
    private final Signal signal;
    private final List<String> names;
    private final double[] own;
    private int[] order = {};
    private @Nullable Recording recording;
    private int index;
    private boolean playedThisRound;

    /** A {@code rate} of 0 takes the first file's. */
    Replay(Opener opener, List<Path> files, double rate, double speed, boolean loop) throws IOException {
        this.opener = opener;
        this.files = List.copyOf(files);
        this.speed = speed;
        this.loop = loop;
        Recording first = opener.open(files.get(0));
        try {
            signal = describe(files.get(0), first.header(), rate);
            checkFits(files.get(0), first.header(), signal);
        } catch (BadInputException e) {
            first.close();
            throw e;
        }
        names = first.header().channelNames();
        own = new double[names.size()];
        recording = first;
    }

    private static Signal describe(Path file, Header header, double rate) {
        if (rate == 0 && header.rate().isEmpty()) {
            throw new BadInputException(file + " does not state its rate; add rate=HZ to the replay's settings");
        }
        return Signal.of(header.channels(), rate == 0 ? header.rate().getAsDouble() : rate, header.unit());
    }

    private static void checkFits(Path file, Header header, Signal signal) {
        if (header.channels() != signal.channels()) {
            throw new BadInputException(file + " has " + header.channels() + " channels, but the files before it have "
                    + signal.channels() + "; narrow the pattern");
        }
        double stated = header.rate().orElse(signal.rate());
        if (Math.abs(stated / signal.rate() - 1) > RATE_TOLERANCE) {
            throw new BadInputException(file + " states a rate of " + Numbers.rounded(stated, 7) + " Hz, not "
                    + Numbers.rounded(signal.rate(), 7) + "; leave rate out, and use speed to play faster or slower");
        }
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public double speed() {
        return speed;
    }

    @Override
    public boolean endless() {
        return loop;
    }

    @Override
    public synchronized boolean next(double[] frame) throws IOException {
        while (recording != null) {
            if (recording.next(frame)) {
                System.arraycopy(frame, 0, own, 0, order.length);
                for (int c = 0; c < order.length; c++) frame[c] = own[order[c]];
                playedThisRound = true;
                return true;
            }
            close();
            openNext();
        }
        return false;
    }

    @Override
    public synchronized boolean followsGap() {
        return recording != null && recording.followsGap();
    }

    private void openNext() throws IOException {
        index = (index + 1) % files.size();
        if (index == 0) {
            // Files without a single frame would otherwise be opened for ever.
            if (!loop || !playedThisRound) return;
            playedThisRound = false;
        }
        Recording opened = opener.open(files.get(index));
        try {
            checkFits(files.get(index), opened.header(), signal);
        } catch (BadInputException e) {
            opened.close();
            throw e;
        }
        order = orderOf(opened.header().channelNames());
        recording = opened;
    }

    /** Where the first file's channels lie in another that has the same names; nothing if it has not. */
    private int[] orderOf(List<String> other) {
        boolean matched = other.containsAll(names) && Set.copyOf(names).size() == names.size();
        return matched ? names.stream().mapToInt(other::indexOf).toArray() : new int[0];
    }

    @Override
    public synchronized void close() {
        Recording open = recording;
        recording = null;
        try {
            if (open != null) open.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
