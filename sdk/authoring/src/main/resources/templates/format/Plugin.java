package __PACKAGE__;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;

/**
 * A plain binary file: a signature, the number of channels (16 bits), the rate (64-bit float, 0 if unknown), and then
 * frames of 64-bit floats, all big-endian. A format has no settings: it is chosen by a file's first bytes.
 */
@Component
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements Format {
    @ObjectClassDefinition(description = "Frames of 64-bit floats after a short header")
    @interface Config {}

    private static final byte[] SIGNATURE = "\0__ID__ 1\n".getBytes(StandardCharsets.US_ASCII);

    @Override
    public List<String> extensions() {
        return List.of("__ENDING__");
    }

    @Override
    public Match match(byte[] head) {
        return Arrays.equals(Arrays.copyOf(head, SIGNATURE.length), SIGNATURE) ? Match.SIGNATURE : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(source.open()));
        try {
            Header header = readHeader(in);
            return new Frames(header, in, ByteBuffer.allocate(header.channels() * Double.BYTES));
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static Header readHeader(DataInputStream in) throws IOException {
        try {
            in.skipNBytes(SIGNATURE.length);
            int channels = in.readUnsignedShort();
            double rate = in.readDouble();
            if (channels == 0 || rate < 0 || !Double.isFinite(rate)) throw new BadInputException("its header is damaged");
            OptionalDouble stated = rate == 0 ? OptionalDouble.empty() : OptionalDouble.of(rate);
            return new Header(Collections.nCopies(channels, ""), stated, "", false, List.of());
        } catch (EOFException e) {
            throw new BadInputException("it ends within its header", e);
        }
    }

    @Override
    public void write(Recording recording, Path file) throws IOException {
        double[] frame = new double[recording.header().channels()];
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.write(SIGNATURE);
            out.writeShort(frame.length);
            out.writeDouble(recording.header().rate().orElse(0));
            while (recording.next(frame)) {
                for (double sample : frame) out.writeDouble(sample);
            }
        }
    }

    @Override
    public List<String> omissions(Header header) {
        return List.of("anything but the samples and their rate");
    }

    private record Frames(Header header, DataInputStream in, ByteBuffer bytes) implements Recording {
        @Override
        public boolean next(double[] frame) throws IOException {
            int read = in.readNBytes(bytes.array(), 0, bytes.capacity());
            if (read == 0) return false;
            if (read < bytes.capacity()) throw new BadInputException("it ends in the middle of a frame");
            for (int c = 0; c < frame.length; c++) frame[c] = bytes.getDouble(c * Double.BYTES);
            return true;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
