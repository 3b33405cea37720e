package sinew.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.Signal;
import sinew.dataset.DataFile;
import sinew.dataset.Dataset;
import sinew.dataset.Segment;

/** The segments in the files that a pattern matches. */
record FileSource(Dataset dataset, Consumer<String> warnings) implements SegmentSource {
    @Override
    public Signal signal() {
        return dataset.signal();
    }

    @Override
    public List<String> subjects() {
        return dataset.subjects();
    }

    @Override
    public List<String> sessions(String subject) {
        return dataset.sessions(subject);
    }

    @Override
    public List<Segment> segments(String subject, String session, double leadInSeconds) throws InterruptedException {
        return dataset.load(subject, session, leadInSeconds, warnings);
    }

    @Override
    public List<String> files() {
        return dataset.files().stream().map(DataFile::name).toList();
    }

    @Override
    public Optional<Dataset> wholeFiles() {
        return Optional.of(dataset);
    }

    @Override
    public void close() {
        dataset.close();
    }
}
