package sinew.format.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Numbers;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.FileHandover;
import sinew.format.common.Heading;
import sinew.format.common.Texts;

/** Tables of numbers as text, a row for each frame. */
@Component
@SinewId("text")
@Designate(ocd = TextFormat.Config.class)
public final class TextFormat implements Format {
    private static final int PROBED_BYTES = 1 << 15;

    @ObjectClassDefinition(description = "Delimited text: CSV, TSV, and the exports of Delsys, Vicon and OpenBCI")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt");
    }

    @Override
    public Match match(byte[] head) {
        return Encoding.isText(head) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        InputStream in = source.open();
        return FileHandover.owning(in, () -> {
            InputStream bytes = Encoding.asBytes(in);
            byte[] head = bytes.readNBytes(PROBED_BYTES);
            Optional<ChannelRows> turned = ChannelRows.of(head, source);
            if (turned.isPresent()) {
                in.close();
                String note = "it has " + Numbers.count(turned.get().channels(), "very long row")
                        + ", and was read as channels by samples: each row counts as a column";
                return read(turned.get(), List.of(), options, List.of(note));
            }
            InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), bytes);
            Optional<List<Heading>> inCells = LogLines.probe(head);
            if (inCells.isEmpty()) return read(whole, List.of(), options, List.of());
            return read(new LogLines(whole, inCells.get()), inCells.get(), options, List.of());
        });
    }

    private static Recording read(InputStream in, List<Heading> inCells, ReadOptions options, List<String> notes)
            throws IOException {
        Lines lines = new Lines(in);
        Table table = Table.find(lines);
        if (options.signals().isEmpty() && options.labelColumn().isEmpty()) table.refuseDescription(lines);
        ColumnRoles roles = new ColumnRoles(Column.of(table, lines, inCells), options);
        return new TextRecording(lines, table, roles, notes);
    }

    @Override
    public void write(Recording recording, Path file) throws IOException {
        TextWriter.write(recording, file, Texts.hasEnding(file, "tsv") ? '\t' : ',');
    }
}
