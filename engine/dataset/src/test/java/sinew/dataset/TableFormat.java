package sinew.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import sinew.api.BadInputException;
import sinew.api.format.Format;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;

/** Words in columns, with rows ended by semicolons. The first row names them, and may end in {@code @RATE}. A row may be {@code gap}. */
class TableFormat implements Format {
    @Override
    public List<String> extensions() {
        return List.of("tab");
    }

    @Override
    public Match match(byte[] head) {
        return head[0] == 0 ? Match.NO : Match.POSSIBLE;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(source.open(), UTF_8))) {
            return new Table(List.of(in.readLine().split(";", -1)), options);
        }
    }

    @Override
    public void write(Recording recording, Path file) throws IOException {
        double[] frame = new double[recording.header().channels()];
        Files.writeString(file, "");
        while (recording.next(frame)) Files.writeString(file, Files.readString(file) + Arrays.toString(frame));
    }

    private static final class Table implements Recording {
        private final List<String> rows;
        private final List<String> columns;
        private final Header header;
        private int row;

        Table(List<String> rows, ReadOptions options) {
            this.rows = rows;
            String[] top = rows.get(0).split("@", -1);
            columns = List.of(top[0].split(" ", -1));
            List<String> channels = new ArrayList<>(columns);
            channels.removeAll(List.of("label", "rep"));
            channels.removeAll(options.targets());
            if (options.channels().isEmpty()) channels.remove("counter");
            OptionalDouble rate =
                    top.length > 1 ? OptionalDouble.of(Double.parseDouble(top[1])) : OptionalDouble.empty();
            header = new Header(channels, rate, "", columns.contains("label"), options.targets());
        }

        private String cell(String column) {
            return columns.contains(column) ? rows.get(row).split(" ", -1)[columns.indexOf(column)] : "";
        }

        private void read(List<String> names, double[] out) {
            for (int i = 0; i < names.size(); i++) out[i] = Double.parseDouble(cell(names.get(i)));
        }

        @Override
        public Header header() {
            return header;
        }

        @Override
        public boolean next(double[] frame) {
            if (++row >= rows.size()) return false;
            if (rows.get(row).equals("gap")) row++;
            if (rows.get(row).equals("torn")) throw new BadInputException("row " + row + " is torn");
            read(header.channelNames(), frame);
            return true;
        }

        @Override
        public boolean followsGap() {
            return rows.get(row - 1).equals("gap");
        }

        @Override
        public String label() {
            return cell("label");
        }

        @Override
        public String repetition() {
            return cell("rep");
        }

        @Override
        public void targets(double[] out) {
            read(header.targetNames(), out);
        }

        @Override
        public void close() {}
    }
}
