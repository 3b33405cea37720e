package sinew.format.edf;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.Labels;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice;
import sinew.format.common.SignalChoice.Candidate;
import sinew.format.common.Timeline;
import sinew.format.common.Timeline.Event;
import sinew.format.common.Units;
import sinew.format.edf.EdfHeader.Signal;

/** The signals of one rate, read a data record at a time. Labels and targets of another rate are held between samples. */
final class EdfRecording implements Recording {
    private static final String ANNOTATIONS = "annotations";

    private final InputStream in;
    private final EdfHeader file;
    private final Header header;
    private final SignalChoice choice;
    private final List<Signal> channels;
    private final List<Signal> targets;
    private final Optional<Signal> labelSignal;
    private final Labels labels = new Labels();
    private final Timeline annotations;
    private final double[] factors;
    private final List<String> warnings = new ArrayList<>();
    private final byte[] record;
    private final int perRecord;
    private final double rate;
    private long length = Long.MAX_VALUE;
    private long sample = -1;
    private int inRecord;
    private double origin;
    private double paused;
    private long pauses;
    private long afterPause = -1;

    EdfRecording(InputStream in, Source source, ReadOptions options) throws IOException {
        this.in = in;
        file = EdfHeader.read(in);
        List<Signal> signals = file.signals().stream()
                .filter(signal -> !signal.isAnnotations() && signal.samples() > 0)
                .toList();
        if (signals.isEmpty() || !(file.seconds() > 0)) throw new BadInputException("it has no sampled signals");
        List<String> names = names(signals);
        boolean annotated =
                options.labelColumn().filter(ANNOTATIONS::equalsIgnoreCase).isPresent();
        labelSignal = annotated
                ? Optional.empty()
                : Names.labelSignal(options.labelColumn(), names).map(signals::get);
        targets = Names.find(options.targets(), names, "signal").stream()
                .map(signals::get)
                .toList();
        List<Signal> taken =
                Stream.concat(targets.stream(), labelSignal.stream()).toList();
        List<Candidate> all = signals.stream().map(this::candidate).toList();
        IntPredicate free = i -> !taken.contains(signals.get(i));
        choice = SignalChoice.among(all, free, SignalChoice.markedOrAll(all, free), options, "signal");
        warnings.addAll(choice.warnings());
        channels = choice.chosen().stream().map(signals::get).toList();
        for (Signal channel : channels) {
            if (!Double.isFinite(channel.gain())) {
                throw new BadInputException(
                        "its EDF header is damaged: " + Names.quoted(channel.label()) + " has no digital range");
            }
        }
        perRecord = channels.get(0).samples();
        rate = rate(channels.get(0));
        record = new byte[file.recordBytes()];
        List<Event> events = annotated || file.own() ? readAnnotations(source) : List.of();
        if (annotated && events.isEmpty()) throw new BadInputException("it has no annotations to take as labels");
        annotations = new Timeline(events);
        Units units = Units.shared(channels.stream().map(Signal::unit).toList());
        factors = units.factors();
        header = new Header(
                names(channels),
                OptionalDouble.of(rate),
                units.name(),
                labelSignal.isPresent() || !events.isEmpty(),
                names(targets));
    }

    private List<Event> readAnnotations(Source source) throws IOException {
        List<Event> events = Annotations.read(source);
        if (file.own()
                && !events.isEmpty()
                && events.get(events.size() - 1).text().equals(Annotations.END)) {
            length = Math.round(events.remove(events.size() - 1).start() * rate);
        }
        return events;
    }

    private static List<String> names(List<Signal> signals) {
        return signals.stream().map(Signal::label).toList();
    }

    private double rate(Signal signal) {
        return Double.parseDouble(Numbers.rounded(signal.samples() / file.seconds(), 14));
    }

    /** A label may have been cut before the letters that tell, so the transducer counts too. */
    private Candidate candidate(Signal signal) {
        return new Candidate(
                signal.label(),
                signal.unit(),
                OptionalDouble.of(rate(signal)),
                Names.isEmg(signal.label() + " " + signal.transducer()),
                new double[0]);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public boolean next(double[] frame) throws IOException {
        long next = sample + 1;
        if (next >= length) return false;
        if (next % perRecord == 0 && !readRecord(next / perRecord)) {
            length = next;
            return false;
        }
        if (next % perRecord == 0 && !file.continuous()) notePause(next);
        sample = next;
        inRecord = (int) (sample % perRecord);
        for (int c = 0; c < factors.length; c++) frame[c] = value(channels.get(c)) * factors[c];
        return true;
    }

    /** In EDF+D, a record need not start where the one before it ends. */
    private void notePause(long first) {
        double start = Annotations.start(file, record);
        if (first == 0) origin = start;
        double late = start - origin - (double) first / rate;
        if (Math.abs(late - paused) > 0.5 / rate) {
            paused = late;
            afterPause = first;
            pauses++;
        }
    }

    @Override
    public boolean followsGap() {
        return sample == afterPause;
    }

    private boolean readRecord(long done) throws IOException {
        int count = in.readNBytes(record, 0, record.length);
        if (count == record.length) {
            // A recorder that crashed leaves its count too low, and what it saved is worth having.
            if (done == file.records())
                warnings.add(
                        "it has more than the " + Numbers.count(done, "record") + " that it states; all were read");
            return true;
        }
        if (done == 0) throw new BadInputException("it is cut short before the end of its first record");
        if (done < file.records() || (count > 0 && done != file.records())) {
            warnings.add("it is cut short after "
                    + (done < file.records()
                            ? done + " of its " + file.records() + " records"
                            : Numbers.count(done, "record")));
        }
        return false;
    }

    private double value(Signal signal) {
        int at = signal.samples() == perRecord ? inRecord : (int) ((long) inRecord * signal.samples() / perRecord);
        return signal.zero() + signal.gain() * file.variant().get(record, signal.offset() + at * file.variant().bytes);
    }

    @Override
    public Optional<String> signalsFor(int count) {
        return choice.signalsFor(count);
    }

    /** A label signal holds whole numbers, which scaling has blurred. */
    @Override
    public String label() {
        return labelSignal.isPresent()
                ? labels.of(Math.rint(value(labelSignal.get())))
                : annotations.at((double) sample / rate + paused);
    }

    @Override
    public void targets(double[] out) {
        for (int t = 0; t < targets.size(); t++) out[t] = value(targets.get(t));
    }

    @Override
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (Double.isNaN(origin))
            all.add("it may have pauses (EDF+D), but does not say where; it was read as if it had none");
        if (pauses > 0)
            all.add("it has " + Numbers.count(pauses, "pause") + " (EDF+D), read as gaps that no window spans");
        return all;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
