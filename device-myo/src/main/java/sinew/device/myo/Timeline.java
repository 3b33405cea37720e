package sinew.device.myo;

/**
 * Queues one armband's samples, and numbers them, which the armband does not. Times are in nanoseconds.
 *
 * <p>A skipped handle shows up to three lost packets. Each further four show only as lateness, but so does a stall of
 * the radio or the computer. Packets that come late after a pause therefore wait in doubt: a stall's backlog soon
 * catches up with the clock, and after a loss the lateness stays.
 */
final class Timeline {
    static final long SAMPLE = 1_000_000_000L / Gatt.RATE;

    private static final long MILLI = 1_000_000;
    private static final long PACKET = Gatt.SAMPLES_PER_PACKET * SAMPLE;
    private static final long ROUND = Gatt.TURNS * PACKET;
    private static final long LATE = 3 * PACKET;
    private static final long CAUGHT_UP = 25 * MILLI;
    private static final long DOUBT = 80 * MILLI;
    private static final long LONGEST_DOUBT = 300 * MILLI;
    private static final int CAPACITY = 1024;

    private final byte[] packets = new byte[CAPACITY * Gatt.EMG_BYTES];
    private final long[] numbers = new long[CAPACITY];

    /** When packet 0 would have arrived, judging by each recent packet. The earliest is the least delayed. */
    private final long[] origins = new long[48];

    private long judged;
    private long origin;

    /** Counts of packets: all that have come, and those whose numbers are beyond doubt. */
    private long received;

    private long settled;
    private long samplesTaken;
    private long nextNumber;
    private int lastTurn;
    private long firstArrival;
    private long lastArrival;

    private long leastLateness;
    private long latenessAtProgress;
    private long progressAt;
    private long receivedAtProgress;

    Timeline(long now) {
        lastArrival = now;
    }

    /** Takes the 16 bytes of a notification on the handle of that turn. */
    void accept(int turn, byte[] bytes, int start, long now) {
        if (received == 0) firstArrival = now;
        else nextNumber += Math.floorMod(turn - lastTurn - 1, Gatt.TURNS);
        long impliedOrigin = now - nextNumber * PACKET;
        long lateness = impliedOrigin - origin;
        boolean inDoubt = inDoubt();
        boolean suspect = received > 0 && now - lastArrival > LATE && lateness >= LATE;
        store(bytes, start);
        lastTurn = turn;
        lastArrival = now;

        if (inDoubt ? lateness < CAUGHT_UP : !suspect) {
            settled = received;
            judge(impliedOrigin);
            return;
        }
        leastLateness = inDoubt ? Math.min(leastLateness, lateness) : lateness;
        if (!inDoubt || lateness < latenessAtProgress - SAMPLE) {
            latenessAtProgress = lateness;
            progressAt = now;
            receivedAtProgress = received;
        }
    }

    private void store(byte[] bytes, int start) {
        System.arraycopy(bytes, start, packets, place(received) * Gatt.EMG_BYTES, Gatt.EMG_BYTES);
        numbers[place(received++)] = nextNumber++;
        samplesTaken = Math.max(samplesTaken, (received - CAPACITY) * Gatt.SAMPLES_PER_PACKET);
    }

    private void judge(long impliedOrigin) {
        origins[(int) (judged++ % origins.length)] = impliedOrigin;
        origin = impliedOrigin;
        for (int i = 0; i < Math.min(judged, origins.length); i++) {
            if (origins[i] - origin < 0) origin = origins[i];
        }
    }

    /** Takes lateness that has stopped shrinking for a loss. Call it when all that has arrived has been accepted. */
    void resolveDoubt(long now) {
        long patience = received - receivedAtProgress >= Gatt.TURNS ? DOUBT : LONGEST_DOUBT;
        if (!inDoubt() || now - progressAt < patience) return;
        long missing = Gatt.TURNS * ((leastLateness + ROUND / 2) / ROUND);
        for (long packet = Math.max(settled, received - CAPACITY); packet < received; packet++) {
            numbers[place(packet)] += missing;
        }
        nextNumber += missing;
        settled = received;
    }

    boolean inDoubt() {
        return settled < received;
    }

    boolean hasSample() {
        return samplesTaken < settled * Gatt.SAMPLES_PER_PACKET;
    }

    /** The number of the oldest sample in the queue, counting those that were lost. */
    long number() {
        return numbers[oldest()] * Gatt.SAMPLES_PER_PACKET + samplesTaken % Gatt.SAMPLES_PER_PACKET;
    }

    void take(double[] frame, int firstChannel) {
        int start = oldest() * Gatt.EMG_BYTES + (int) (samplesTaken % Gatt.SAMPLES_PER_PACKET) * Gatt.CHANNELS;
        for (int channel = 0; channel < Gatt.CHANNELS; channel++) {
            frame[firstChannel + channel] = packets[start + channel];
        }
        samplesTaken++;
    }

    void discard() {
        samplesTaken++;
    }

    /** When the sample of that number is due on the computer's clock. It follows the armband's drift. */
    long timeOf(long number) {
        return origin + number * SAMPLE;
    }

    /** True once enough packets have come for {@link #timeOf} to mean something. */
    boolean knowsItsClock() {
        return judged >= 2 * Gatt.TURNS && lastArrival - firstArrival >= DOUBT;
    }

    long lastArrival() {
        return lastArrival;
    }

    long receivedSamples() {
        return received * Gatt.SAMPLES_PER_PACKET;
    }

    long lostSamples() {
        return (nextNumber - received) * Gatt.SAMPLES_PER_PACKET;
    }

    private int oldest() {
        return place(samplesTaken / Gatt.SAMPLES_PER_PACKET);
    }

    private static int place(long packet) {
        return (int) (packet % CAPACITY);
    }
}
