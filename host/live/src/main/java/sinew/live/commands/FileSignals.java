package sinew.live.commands;

import java.io.IOException;
import java.nio.file.Path;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.cli.Streams;
import sinew.core.store.SavedModel;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;

/** Recorded files, one after another. A file that states no rate is played at the device's. */
final class FileSignals implements Signals {
    private final Dataset dataset;
    private final DataOptions options;
    private final boolean loop;
    private SignalReader reader;
    private int file;
    private boolean playedThisRound;
    private double[] recorded = {};
    private double factor = 1;
    private Signal device = Signal.of(1, 1);

    FileSignals(Datasets datasets, String pattern, DataOptions options, boolean loop) {
        this.options = options;
        this.loop = loop;
        dataset = datasets.find(pattern, Path.of("").toAbsolutePath(), options);
        reader = dataset.open(dataset.files().get(0), Streams::warn);
    }

    @Override
    public void start(int channels, double rate) {
        device = Signal.of(channels, rate);
        match();
    }

    private void match() {
        int channels = reader.header().channels();
        double rate = reader.header().rate().orElse(options.rate().orElse(device.rate()));
        Path path = dataset.files().get(file).path();
        if (channels < device.channels() || !SavedModel.compatible(Signal.of(device.channels(), rate), device)) {
            throw new BadInputException(path + " has " + channels + " channels at " + Numbers.rounded(rate, 7)
                    + " Hz, but the driver asks for " + device);
        }
        if (channels > device.channels())
            Streams.warn("only the first " + device.channels() + " of the file's " + channels + " channels are played");
        recorded = new double[channels];
        factor = Signal.of(channels, rate, reader.header().unit())
                .microvoltsPerUnit()
                .orElse(1);
    }

    @Override
    public boolean next(double[] frame) throws IOException {
        while (!reader.next(recorded)) {
            boolean last = file + 1 == dataset.files().size();
            if (last && !(loop && playedThisRound)) return false;
            if (last) playedThisRound = false;
            file = last ? 0 : file + 1;
            reader.close();
            reader = dataset.open(dataset.files().get(file), Streams::warn);
            match();
        }
        playedThisRound = true;
        for (int c = 0; c < frame.length; c++) frame[c] = recorded[c] * factor;
        return true;
    }

    @Override
    public void close() throws IOException {
        try (dataset) {
            reader.close();
        }
    }
}
