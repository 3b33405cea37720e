package sinew.evaluation.stream;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import sinew.api.AuxiliaryStream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.training.CalibrationChecks;
import sinew.dataset.Capture;
import sinew.dataset.DataFile;
import sinew.dataset.Dataset;
import sinew.dataset.RepetitionPosition;
import sinew.dataset.RepetitionReader;
import sinew.dataset.SignalReader;
import sinew.evaluation.work.Progress;

/**
 * Writes the features of every window of a data set, in constant memory. A file without labels starts as a live stream
 * does; one with labels starts after its mirror image and is cut into repetitions, as in training.
 */
public final class FeatureTable {
    /** Enough signal to tell an envelope or a hum by. */
    private static final double HEAD_SECONDS = 10;

    private final Dataset dataset;
    private final Stages stages;
    private final RowWriter out;
    private final FrontEnd frontEnd;
    private final Consumer<String> warnings;
    private List<Capture> columns = List.of();
    private int files;
    private long rows;
    private boolean skipped;

    public FeatureTable(Dataset dataset, Stages stages, RowWriter out) {
        this.dataset = dataset;
        this.stages = stages;
        this.out = out;
        frontEnd = stages.newFrontEnd();
        warnings = stages.setup()::warn;
    }

    public void write(Progress progress) throws IOException, InterruptedException {
        if (frontEnd.filterNeedingRawEmg().isPresent()) {
            double[][] head = head(dataset.files().get(0), stages.signal().frames(HEAD_SECONDS));
            CalibrationChecks.checkSignal(stages, List.<double[][]>of(head));
        }
        dataset.stream(warnings, reader -> {
            progress.show(reader.file().name(), files++, dataset.files().size());
            write(reader);
        });
        if (rows == 0) {
            throw new BadInputException(window() + " is longer than every recording or repetition, after any trimming:"
                    + " use a shorter window or a longer recording");
        }
        if (skipped) warnings.accept("repetitions that are shorter than " + window() + " were left out");
    }

    private void write(RepetitionReader reader) throws IOException, InterruptedException {
        boolean mirrored = frontEnd.settlingFrames() > 0
                && (reader.labelled() || !reader.targetNames().isEmpty());
        if (mirrored) {
            frontEnd.restartAfterMirror(head(reader.file(), frontEnd.settlingFrames()), frontEnd.settlingFrames());
        } else {
            frontEnd.restart();
        }
        double[] frame = new double[stages.signal().channels()];
        long rowsBefore = rows;
        List<AuxiliaryStream> streams = reader.auxiliaryStreams();
        Deque<double[]> auxiliary = new ArrayDeque<>();
        while (reader.next(frame)) {
            if (Thread.interrupted()) throw new InterruptedException();
            if (reader.followsGap()) frontEnd.restart();
            frontEnd.push(frame);
            if (!streams.isEmpty()) auxiliary.add(reader.auxiliary());
            if (auxiliary.size() > stages.window()) auxiliary.remove();
            if (reader.begins()) rowsBefore = rows;
            long beyondFirst = reader.kept() - stages.window();
            if (beyondFirst >= 0 && beyondFirst % stages.step() == 0) {
                frontEnd.alignAuxiliary(AuxiliaryTable.of(streams, List.copyOf(auxiliary)), stages.window());
                writeRow(reader);
            }
            if (reader.ends() && rows == rowsBefore) skipped = true;
        }
    }

    private double[][] head(DataFile file, int frames) {
        List<double[]> head = new ArrayList<>();
        try (SignalReader reader = dataset.open(file, warnings)) {
            dataset.match(reader);
            double[] frame = new double[reader.header().channels()];
            while (head.size() < frames && reader.next(frame)) head.add(frame.clone());
        }
        return head.toArray(double[][]::new);
    }

    private void writeRow(RepetitionReader reader) throws IOException {
        double[] features = frontEnd.features();
        frontEnd.requireAuxiliary(reader.file().name());
        if (rows++ == 0) writeHeader(reader);
        RepetitionPosition run = reader.run().orElseThrow();
        for (Capture column : columns) out.text(value(column, reader.file(), run));
        out.number((double) reader.samples());
        for (double value : features) out.number(value);
        double[] targets = new double[reader.targetNames().size()];
        reader.targets(targets);
        for (double value : targets) out.number(value);
        out.endRow();
    }

    /** Labels that come from within the file get columns too, as if the pattern had captured them. */
    private void writeHeader(RepetitionReader reader) throws IOException {
        List<Capture> captured = dataset.captures();
        boolean ownLabels = reader.labelled() && !captured.contains(Capture.LABEL);
        columns = Arrays.stream(Capture.values())
                .filter(each ->
                        captured.contains(each) || (ownLabels && (each == Capture.LABEL || each == Capture.REPETITION)))
                .toList();
        List<String> names = new ArrayList<>(columns.stream().map(Capture::key).toList());
        names.add("sample");
        names.addAll(frontEnd.featureNames());
        for (String name : reader.targetNames()) names.add(name.startsWith("target_") ? name : "target_" + name);
        out.header(names);
    }

    private static String value(Capture column, DataFile file, RepetitionPosition run) {
        return switch (column) {
            case SUBJECT -> file.subject();
            case SESSION -> file.session();
            case LABEL -> run.label();
            case REPETITION -> run.number();
        };
    }

    private String window() {
        return "the window of " + Numbers.plain(stages.spec().windowMillis()) + " ms";
    }
}
