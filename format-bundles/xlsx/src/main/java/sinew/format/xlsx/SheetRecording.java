package sinew.format.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import sinew.api.format.Header;
import sinew.api.format.Recording;

/** A sheet's rows, with what the rest of the workbook adds to them. */
final class SheetRecording implements Recording {
    private final Recording rows;
    private final Header header;
    private final List<String> ofWorkbook;

    SheetRecording(Recording rows, OptionalDouble rate, List<String> ofWorkbook) {
        this.rows = rows;
        this.ofWorkbook = ofWorkbook;
        Header own = rows.header();
        header = new Header(own.channelNames(), rate, own.unit(), own.labelled(), own.targetNames());
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public boolean next(double[] frame) throws IOException {
        return rows.next(frame);
    }

    @Override
    public boolean followsGap() {
        return rows.followsGap();
    }

    @Override
    public String label() {
        return rows.label();
    }

    @Override
    public String repetition() {
        return rows.repetition();
    }

    @Override
    public void targets(double[] out) {
        rows.targets(out);
    }

    @Override
    public Optional<String> signalsFor(int channels) {
        return rows.signalsFor(channels);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(ofWorkbook.stream(), rows.warnings().stream()).toList();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
