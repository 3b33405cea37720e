package sinew.format.otb;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.BlockRecording;
import sinew.format.common.Names;
import sinew.format.common.PartChoice;

/** A tar archive in which each acquisition is a {@code .sig} file of samples and an {@code .xml} file of the same name. */
@Component
@SinewId("otb")
@Designate(ocd = OtbFormat.Config.class)
public final class OtbFormat implements Format {
    private static final String SAMPLES = ".sig";
    private static final String DESCRIPTION = ".xml";

    @ObjectClassDefinition(description = "The .otb+ files of OT BioLab+, as for the Sessantaquattro")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("otb+");
    }

    @Override
    public boolean yieldsInFolders() {
        return true;
    }

    @Override
    public Match match(byte[] head) {
        return Tar.isHeader(head) ? Match.SIGNATURE : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        Map<String, Tar.Entry> entries = Tar.list(source);
        List<String> acquisitions = entries.keySet().stream()
                .filter(name -> name.endsWith(SAMPLES))
                .map(name -> name.substring(0, name.length() - SAMPLES.length()))
                .toList();
        if (acquisitions.isEmpty()) {
            throw new BadInputException(
                    "it is a tar archive with no signal of OT BioLab+; unpack it, or zip its files");
        }
        PartChoice choice = PartChoice.of(acquisitions, options);
        if (choice.named().isEmpty() && acquisitions.size() > 1 && !entries.containsKey("DeviceParameters.xml")) {
            throw new BadInputException(
                    "it has several acquisitions: " + Names.list(acquisitions) + ". Name one with --signals");
        }
        String name = choice.named().orElse(acquisitions.get(0));
        Tar.Entry samples = entries.get(name + SAMPLES);
        Tar.Entry description = entries.get(name + DESCRIPTION);
        if (samples == null || description == null) throw Device.undescribed();
        Device device = Device.parse(description.read(source));
        return BlockRecording.open(device.signals(), new OtbSamples(source, samples, device), choice.rest());
    }
}
