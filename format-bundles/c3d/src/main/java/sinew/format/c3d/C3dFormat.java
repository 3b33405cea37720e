package sinew.format.c3d;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.BlockRecording;

/** C3D, which Vicon, Qualisys and other motion capture systems write. Only its analog channels are read. */
@Component
@SinewId("c3d")
@Designate(ocd = C3dFormat.Config.class)
public final class C3dFormat implements Format {
    @ObjectClassDefinition(description = "The analog channels of C3D files, from motion capture")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("c3d");
    }

    @Override
    public boolean yieldsInFolders() {
        return true;
    }

    /** The signature is one byte, which is a letter. The header's unused end, and the kind of processor, make it sure. */
    @Override
    public Match match(byte[] head) {
        if (head.length < Layout.BLOCK_BYTES || head[1] != 'P' || Byte.toUnsignedInt(head[0]) < 2) return Match.NO;
        int processorAt = Layout.parametersAt(head) + Processor.CODE_AT;
        if (head[Layout.BLOCK_BYTES - 1] == 0) {
            return processorAt < head.length && Processor.isKnown(head[processorAt]) ? Match.EXACT : Match.POSSIBLE;
        }
        return head[0] == 2 ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        Layout layout = Layout.read(source);
        return BlockRecording.open(layout.signals(), new AnalogSamples(source, layout), options);
    }
}
