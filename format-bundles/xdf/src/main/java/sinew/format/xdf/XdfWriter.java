package sinew.format.xdf;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import sinew.api.format.Header;
import sinew.api.format.Recording;
import sinew.xdf.ChunkWriter;
import sinew.xdf.StreamWriter;

/**
 * Writes the EMG as one stream, and each change of label or repetition as a marker. Without a rate, time counts samples.
 * A gap, whose length is not known, becomes a jump of a second.
 */
final class XdfWriter {
    private static final int CHUNK_FRAMES = 256;

    private XdfWriter() {}

    static void write(Recording recording, Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            write(recording, new ChunkWriter(out, ""));
        }
    }

    private static void write(Recording recording, ChunkWriter file) throws IOException {
        Header header = recording.header();
        StreamWriter emg = file.emg("EMG", header.rate().orElse(0), header.channelNames(), header.unit());
        emg.declare();
        Markers labels = new Markers(file.texts("label", "Markers"));
        Markers repetitions = new Markers(file.texts("repetition", "Markers"));
        double[] frame = new double[header.channels()];
        for (long count = 0; recording.next(frame); count++) {
            if (recording.followsGap()) count += (long) Math.ceil(header.rate().orElse(1));
            double time = (double) count / header.rate().orElse(1);
            emg.add(time, frame);
            labels.see(time, recording.label());
            repetitions.see(time, recording.repetition());
            if (emg.waiting() == CHUNK_FRAMES) emg.endChunk();
        }
        file.finish();
    }

    /** A stream of the changes in a text. */
    private static final class Markers {
        private final StreamWriter stream;
        private String latest = "";

        Markers(StreamWriter stream) {
            this.stream = stream;
        }

        void see(double time, String text) throws IOException {
            if (!text.equals(latest)) stream.write(time, text);
            latest = text;
        }
    }
}
