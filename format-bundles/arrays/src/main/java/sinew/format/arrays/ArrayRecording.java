package sinew.format.arrays;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.FileHandover;

/** The recording among a file's variables. */
final class ArrayRecording implements Recording {
    private final Closeable file;
    private final ReadErrors damage;
    private final Iterator<Frames> parts;
    private final double[] targets;
    private Frames part;
    private int row;
    private String label = "";
    private String repetition = "";

    private ArrayRecording(Closeable file, ReadErrors damage, List<Frames> parts) {
        this.file = file;
        this.damage = damage;
        this.parts = parts.iterator();
        part = this.parts.next();
        targets = new double[part.header().targetNames().size()];
    }

    /** The recording closes the file. */
    static Recording open(
            Closeable file, ReadErrors damage, ReadErrors.Risk<Catalog> variables, Source source, ReadOptions options)
            throws IOException {
        return FileHandover.owning(
                file,
                () -> damage.guard(() -> {
                    Catalog catalog = variables.run();
                    Optional<List<Frames>> session = BioPatRec.find(catalog, options);
                    return new ArrayRecording(
                            file,
                            damage,
                            session.isPresent()
                                    ? session.get()
                                    : List.of(new TableReader(catalog, options).read(source.name())));
                }));
    }

    @Override
    public Header header() {
        return part.header();
    }

    @Override
    public boolean next(double[] frame) throws IOException {
        return damage.guard(() -> read(frame));
    }

    private boolean read(double[] frame) throws IOException {
        while (row == part.count()) {
            if (!parts.hasNext()) return false;
            part = parts.next();
            row = 0;
        }
        part.channels().read(row, frame);
        part.targets().read(row, targets);
        label = part.labels().at(row);
        repetition = part.repetitions().at(row);
        row++;
        return true;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String repetition() {
        return repetition;
    }

    @Override
    public void targets(double[] out) {
        System.arraycopy(targets, 0, out, 0, targets.length);
    }

    @Override
    public Optional<String> signalsFor(int channels) {
        return part.signalsFor().apply(channels);
    }

    @Override
    public List<String> warnings() {
        return part.warnings();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
