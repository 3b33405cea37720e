package sinew.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.dataset.files.FileTree;
import sinew.dataset.files.NodeSource;
import sinew.format.arrays.NpyFormat;
import sinew.format.arrays.NpzFormat;
import sinew.format.c3d.C3dFormat;
import sinew.format.edf.EdfFormat;
import sinew.format.otb.OtbFormat;
import sinew.format.raw.RawFormat;
import sinew.format.raw.SampleType;
import sinew.format.testing.Zips;
import sinew.format.text.TextFormat;
import sinew.format.wfdb.WfdbFormat;
import sinew.format.xdf.XdfFormat;
import sinew.format.xlsx.XlsxFormat;

/** Every input must give samples or a clear error. Any other exception, and a lack of memory, is a finding. */
public final class FormatTarget {
    private static final Path FOLDER = Path.of("files");
    private static final List<ReadOptions> OPTIONS = List.of(
            ReadOptions.NONE,
            new ReadOptions(Optional.of("2"), List.of(), List.of()),
            new ReadOptions(Optional.of("cues"), List.of(), List.of()),
            new ReadOptions(Optional.empty(), List.of("last"), List.of("1")));

    private static String id = "";

    private FormatTarget() {}

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        id = arguments[0];
        Files.createDirectories(FOLDER);
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        switch (id) {
            case "wfdb" -> files.putAll(Inputs.parts(input));
            case "xlsx", "npz" -> files.put("input", Zips.of(Inputs.parts(input)));
            default -> files.put("input", input);
        }
        files.keySet().removeIf(name -> name.contains("/"));
        for (Map.Entry<String, byte[]> file : files.entrySet())
            Files.write(FOLDER.resolve(file.getKey()), file.getValue());
        try {
            String first = id.equals("wfdb") ? "input.hea" : "input";
            if (files.containsKey(first))
                read(format(input), FOLDER.resolve(first), OPTIONS.get(input.length % OPTIONS.size()));
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            if (message.isBlank() || e.getCause() instanceof Error) throw e;
        } finally {
            for (String name : files.keySet()) Files.delete(FOLDER.resolve(name));
        }
    }

    private static Format format(byte[] input) {
        return switch (id) {
            case "text" -> new TextFormat();
            case "npy" -> new NpyFormat();
            case "npz" -> new NpzFormat();
            case "edf" -> new EdfFormat();
            case "xdf" -> new XdfFormat();
            case "wfdb" -> new WfdbFormat();
            case "c3d" -> new C3dFormat();
            case "xlsx" -> new XlsxFormat(new TextFormat());
            case "otb" -> new OtbFormat();
            case "raw" -> raw(input);
            default -> throw new IllegalArgumentException("there is no format " + id);
        };
    }

    /** The first bytes also choose the layout. */
    private static Format raw(byte[] input) {
        if (input.length < 3) return new RawFormat();
        SampleType type = SampleType.values()[Math.floorMod(input[0], SampleType.values().length)];
        return new RawFormat().withSettings(Settings.of("type", type, "channels", input[1], "skip", input[2]));
    }

    private static void read(Format format, Path file, ReadOptions options) throws IOException {
        try (FileTree tree = new FileTree();
                NodeSource source = new NodeSource(tree.find(file).orElseThrow(), tree)) {
            if (format.match(source.head()) == Format.Match.NO && !id.equals("raw")) return;
            try (Recording recording = format.open(source, options)) {
                double[] frame = new double[recording.header().channels()];
                double[] targets = new double[recording.header().targetNames().size()];
                while (recording.next(frame)) {
                    recording.targets(targets);
                    recording.label();
                    recording.repetition();
                }
                recording.warnings();
            }
        }
    }
}
