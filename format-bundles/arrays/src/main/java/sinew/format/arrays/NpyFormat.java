package sinew.format.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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

/** NumPy's files of one array. */
@Component
@SinewId("npy")
@Designate(ocd = NpyFormat.Config.class)
public final class NpyFormat implements Format {
    @ObjectClassDefinition(description = "A NumPy array of samples by channels")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("npy");
    }

    @Override
    public Match match(byte[] head) {
        return Texts.hasAt(head, 0, NpyFile.SIGNATURE) ? Match.EXACT : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        ArrayBytes bytes = new ArrayBytes();
        return ArrayRecording.open(bytes, new ReadErrors("NumPy"), () -> NpyFile.read(source, bytes), source, options);
    }

    @Override
    public void write(Recording recording, Path file) throws IOException {
        NpyFile.write(recording, file);
    }

    @Override
    public List<String> omissions(Header header) {
        List<String> lost = new ArrayList<>();
        if (header.rate().isPresent()) lost.add("the rate");
        if (!header.unit().isEmpty()) lost.add("the unit");
        if (header.labelled()) lost.add("the labels");
        if (!header.targetNames().isEmpty()) lost.add("the targets");
        return lost;
    }
}
