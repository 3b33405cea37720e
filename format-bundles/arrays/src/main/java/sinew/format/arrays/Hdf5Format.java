package sinew.format.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.Texts;

/** HDF5. */
@Component
@SinewId("hdf5")
@Designate(ocd = Hdf5Format.Config.class)
public final class Hdf5Format implements Format {
    private static final String SIGNATURE = "\211HDF\r\n\032\n";

    @ObjectClassDefinition(description = "HDF5 files with a table of samples, such as those of the DELTA data set")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("h5", "hdf5");
    }

    @Override
    public Match match(byte[] head) {
        return IntStream.of(0, 512, 1024).anyMatch(at -> Texts.hasAt(head, at, SIGNATURE)) ? Match.SIGNATURE : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        return Hdf5File.open(source, options, false);
    }

    @Override
    public void write(Recording recording, Path file) throws IOException {
        Hdf5File.write(Export.variables(recording), file);
    }
}
