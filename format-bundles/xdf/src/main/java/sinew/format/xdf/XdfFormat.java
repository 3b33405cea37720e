package sinew.format.xdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.Texts;
import sinew.xdf.Chunks;

/** XDF, which LabRecorder and Sinew record. */
@Component
@SinewId("xdf")
@Designate(ocd = XdfFormat.Config.class)
public final class XdfFormat implements Format {
    @ObjectClassDefinition(description = "XDF files, as LabRecorder and Sinew record them")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("xdf");
    }

    @Override
    public Match match(byte[] head) {
        return Texts.hasAt(head, 0, Chunks.SIGNATURE) ? Match.EXACT : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        return new XdfRecording(source, options);
    }

    @Override
    public void write(Recording recording, Path file) throws IOException {
        XdfWriter.write(recording, file);
    }

    @Override
    public List<String> omissions(Header header) {
        return header.targetNames().isEmpty() ? List.of() : List.of("the targets");
    }
}
