package sinew.format.edf;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.FileHandover;
import sinew.format.common.Texts;

/** EDF, EDF+, BDF and BDF+. */
@Component
@SinewId("edf")
@Designate(ocd = EdfFormat.Config.class)
public final class EdfFormat implements Format {
    private static final int START_AT = 168;
    private static final Pattern START = Pattern.compile("([ \\d]\\d[.:/-][ \\d]\\d[.:/-][ \\dy]{2}){2}");

    @ObjectClassDefinition(description = "EDF, EDF+ and 24-bit BDF files")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("edf", "bdf");
    }

    @Override
    public Match match(byte[] head) {
        if (Texts.hasAt(head, 0, Variant.BDF.signature)) return Match.EXACT;
        // A table with aligned columns can begin as EDF does, but has no start date.
        return Texts.hasAt(head, 0, Variant.EDF.signature) && isDated(head) ? Match.EXACT : Match.NO;
    }

    private static boolean isDated(byte[] head) {
        int end = START_AT + "dd.mm.yyhh.mm.ss".length();
        return head.length >= end
                && START.matcher(Texts.decode(head, START_AT, end)).matches();
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        InputStream in = new BufferedInputStream(source.open());
        return FileHandover.owning(in, () -> new EdfRecording(in, source, options));
    }

    @Override
    public void write(Recording recording, Path file) throws IOException {
        EdfWriter.write(recording, file, Texts.hasEnding(file, "bdf") ? Variant.BDF : Variant.EDF);
    }

    @Override
    public List<String> omissions(Header header) {
        List<String> lost = new ArrayList<>(List.of("digits beyond 16 bits (24 in BDF) of each channel's range"));
        if (header.labelled()) lost.add("the numbers of repetitions");
        if (!header.targetNames().isEmpty()) lost.add("the targets");
        return lost;
    }
}
