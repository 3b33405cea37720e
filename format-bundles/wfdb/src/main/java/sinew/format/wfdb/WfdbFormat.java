package sinew.format.wfdb;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.BlockRecording;
import sinew.format.common.BlockRecording.Signal;

/** A WFDB record: a header of text, and the files of samples that it names. */
@Component
@SinewId("wfdb")
@Designate(ocd = WfdbFormat.Config.class)
public final class WfdbFormat implements Format {
    @ObjectClassDefinition(description = "WFDB records, as PhysioNet publishes them")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("hea");
    }

    @Override
    public boolean yieldsInFolders() {
        return true;
    }

    @Override
    public List<String> companionExtensions() {
        return List.of("dat", "atr");
    }

    @Override
    public Match match(byte[] head) {
        return RecordHeader.match(head);
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        RecordHeader header = RecordHeader.read(source);
        Segments segments = new Segments(source, header);
        List<Signal> signals = segments.signals().stream()
                .map(line -> new Signal(
                        line.name(),
                        line.unit(),
                        OptionalDouble.of(header.rate() * line.perFrame()),
                        false,
                        line.perFrame()))
                .toList();
        return BlockRecording.open(signals, segments, options);
    }
}
