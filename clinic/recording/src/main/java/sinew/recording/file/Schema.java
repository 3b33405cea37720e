package sinew.recording.file;

/** The names on which the writer and the reader agree. Streams are known by their types. */
final class Schema {
    /**
     * Version 2 has further causes of a hold, and its joints are not pulled into their limits. It may have further joints,
     * touch and auxiliary streams. Version 3 stores narrow numbers, and places auxiliary samples by their times.
     */
    static final int VERSION = 3;

    static final String VERSION_TAG = "sinew_recording";

    static final String EMG = "EMG";
    static final String DECISIONS = "SinewDecisions";
    static final String AUXILIARY = "SinewAuxiliary";
    static final String TOUCH = "SinewTouch";
    static final String EVENTS = "SinewEvents";
    static final String TABLES = "SinewTables";
    static final String MARKERS = "Markers";

    static final String EVENT = "event";
    static final String SAMPLE = "sample";
    static final String PIPELINE = "pipeline";
    static final String LABELS = "labels";
    static final String PLACED = "placed";
    static final String SENSORS = "sensors";
    static final String GAP = "gap";
    static final String LOSS = "loss";
    static final String SAMPLES = "samples";
    static final String START = "start";
    static final String CLOCK = "clock";
    static final String DATETIME = "datetime";
    static final String EARLIEST = "earliest";
    static final String LATEST = "latest";
    static final String STOPPED = "stopped";
    static final String STREAM = "stream";
    static final String CHANNELS = "channels";

    private Schema() {}
}
