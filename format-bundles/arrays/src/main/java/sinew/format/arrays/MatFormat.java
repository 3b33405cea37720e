package sinew.format.arrays;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.Texts;

/** MATLAB's files: level 5, which {@code -v6} and {@code -v7} write, and 7.3, which is HDF5. */
@Component
@SinewId("mat")
@Designate(ocd = MatFormat.Config.class)
public final class MatFormat implements Format {
    private static final int VERSION_AT = 124;

    @ObjectClassDefinition(description = "MATLAB 5 and 7.3 files, such as NinaPro recordings and BioPatRec sessions")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("mat");
    }

    @Override
    public Match match(byte[] head) {
        boolean level5 = Texts.hasAt(head, VERSION_AT, "\0\1IM") || Texts.hasAt(head, VERSION_AT, "\1\0MI");
        return level5 || isHdf5(head) || Texts.hasAt(head, 0, "MATLAB 5.0 MAT-file") ? Match.EXACT : Match.NO;
    }

    private static boolean isHdf5(byte[] head) {
        return Texts.hasAt(head, 0, "MATLAB 7.3 MAT-file") || Texts.hasAt(head, VERSION_AT, "\0\2IM");
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        try (InputStream in = new BufferedInputStream(source.open())) {
            in.mark(HEAD_BYTES);
            if (isHdf5(in.readNBytes(HEAD_BYTES))) return Hdf5File.open(source, options, true);
            in.reset();
            return ArrayRecording.open(
                    () -> {}, new ReadErrors("MATLAB"), () -> Mat5Variables.read(in), source, options);
        }
    }

    @Override
    public void write(Recording recording, Path file) throws IOException {
        Mat5Variables.write(Export.variables(recording), file);
    }
}
