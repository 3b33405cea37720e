package sinew.device.myo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import sinew.api.AuxiliaryStream;
import sinew.api.Signal;
import sinew.api.device.Alert;
import sinew.api.device.SampleSink;
import sinew.serial.Deadline;
import sinew.serial.Line;
import sinew.serial.SerialDevice;

/** One or two armbands as one device. When one is lost, the other stays connected until it is back. */
final class MyoDevice extends SerialDevice {
    private static final int FAREWELL_MILLIS = 200;

    /** Long enough for the last write to have completed. */
    private static final int BETWEEN_BUZZES_MILLIS = 200;

    private final Dongle[] dongles;
    private final List<Armband> armbands = new ArrayList<>();
    private final byte[] mode;
    private final boolean imu;
    private final Set<Alert> alerts;
    private final AtomicInteger buzzDue = new AtomicInteger();
    private Deadline nextBuzz = Deadline.in(0);
    private boolean introduced;

    /** Takes an address, if one was set, for each armband, and a line for each or one for both. */
    MyoDevice(List<Line> lines, List<Optional<Address>> addresses, boolean unfiltered, boolean imu, Set<Alert> alerts) {
        super(lines);
        this.imu = imu;
        this.alerts = alerts;
        byte[] emg = unfiltered ? Gatt.UNFILTERED_EMG : Gatt.FILTERED_EMG;
        mode = imu ? Gatt.withImu(emg) : emg;
        dongles = lines.stream().map(line -> new Dongle(line, this::pump)).toArray(Dongle[]::new);
        for (int i = 0; i < addresses.size(); i++) {
            armbands.add(
                    new Armband(dongles[i % dongles.length], addresses.get(i).orElse(null)));
        }
    }

    @Override
    public Signal signal() {
        return Signal.of(armbands.size() * Gatt.CHANNELS, Gatt.RATE);
    }

    @Override
    public List<AuxiliaryStream> auxiliaryStreams() {
        return Stream.of("imu", "imu2")
                .limit(imu ? armbands.size() : 0)
                .map(name -> AuxiliaryStream.imu(name, Gatt.IMU_RATE))
                .toList();
    }

    @Override
    public Set<Alert> alerts() {
        return alerts;
    }

    /** Each has a length of its own, so that the wearer can tell them apart. */
    @Override
    public void alert(Alert alert) {
        int length = switch (alert) {
            case CONTACT -> 1;
            case PROMPT -> 2;
            case HOLD -> 3;
        };
        buzzDue.accumulateAndGet(length, Math::max);
    }

    @Override
    protected void session(SampleSink sink) throws IOException, InterruptedException {
        // Later on, the last failure is a better reason to show.
        if (!introduced) sink.waiting("looking for a Myo from " + dongles[0].port());
        introduced = true;
        for (Dongle dongle : dongles) dongle.open();
        for (Dongle dongle : dongles) dongle.cleanUp();
        for (Armband armband : armbands) {
            if (armband.address() == null) choose(armband, sink);
        }
        for (Armband armband : armbands) armband.prepare(imu);
        List<Timeline> timelines = new ArrayList<>();
        for (Armband armband : armbands) {
            Timeline timeline = new Timeline(System.nanoTime());
            timelines.add(timeline);
            int stream = armbands.indexOf(armband);
            armband.start(mode, timeline, values -> {
                if (imu) sink.auxiliary(stream, values);
            });
        }
        // What happened while the armband was away is old news.
        buzzDue.set(0);
        deliver(timelines, sink);
    }

    /** Takes the lowest free address, which unlike the first or the loudest is the same after a restart. */
    private void choose(Armband armband, SampleSink sink) throws IOException, InterruptedException {
        Dongle dongle = armband.dongle();
        long needed = armbands.stream()
                .filter(other -> other.address() == null && other.dongle().equals(dongle))
                .count();
        List<Address> free = free(dongle.scan(seen -> free(seen).size() >= needed));
        if (free.size() < needed) {
            throw new IOException((armbands.size() == 1 ? "no Myo" : "no second Myo") + " was found from "
                    + dongle.port() + "; move the armband to wake it, unplug its USB cable, and quit Myo Connect");
        }
        armband.choose(free.get(0));
        if (free.size() > 1 || armbands.size() > 1) {
            String setting = armbands.indexOf(armband) == 0 ? "address" : "address2";
            sink.warn("using " + name(armband) + " out of " + free + "; set " + setting + " to make that certain");
        }
    }

    private List<Address> free(SortedSet<Address> seen) {
        return seen.stream()
                .filter(address -> armbands.stream().noneMatch(armband -> address.equals(armband.address())))
                .toList();
    }

    private String name(Armband armband) {
        int before = armbands.indexOf(armband) * Gatt.CHANNELS;
        return "the Myo " + armband.address() + " (channels " + (before + 1) + "-" + (before + Gatt.CHANNELS) + ")";
    }

    private void deliver(List<Timeline> timelines, SampleSink sink) throws IOException, InterruptedException {
        Aligner aligner = new Aligner(timelines, sink);
        LinkReport[] reports = new LinkReport[armbands.size()];
        for (int i = 0; i < reports.length; i++) {
            reports[i] = new LinkReport(name(armbands.get(i)), timelines.get(i), sink, System.nanoTime());
        }
        while (true) {
            long now = pump();
            aligner.deliver(now);
            if (buzzDue.get() > 0 && nextBuzz.passed()) {
                armbands.get(0).vibrate(buzzDue.getAndSet(0));
                nextBuzz = Deadline.in(BETWEEN_BUZZES_MILLIS);
            }
            for (int i = 0; i < reports.length; i++) {
                reports[i].update(aligner.slipped(i), now);
                armbands.get(i).check(now - timelines.get(i).lastArrival());
            }
        }
    }

    /** Returns a time up to which everything that arrived has been read. */
    private long pump() throws IOException, InterruptedException {
        pause();
        long now = System.nanoTime();
        for (Dongle dongle : dongles) dongle.poll();
        return now;
    }

    @Override
    protected void farewell() throws IOException, InterruptedException {
        for (Dongle dongle : dongles) dongle.hurry(FAREWELL_MILLIS);
        try {
            for (Armband armband : armbands) armband.rest();
        } finally {
            for (Dongle dongle : dongles) dongle.release();
        }
    }
}
