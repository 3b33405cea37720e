package sinew.dataset.armbands;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.dataset.PublicDataset;

@Component(service = PublicDataset.class)
@SinewId("contraction-intensity")
@Designate(ocd = ContractionIntensity.Config.class)
public final class ContractionIntensity extends GitHubDataset {
    @ObjectClassDefinition(description = "8 channels at 1 kHz: 7 gestures, with a session for each level of effort")
    @interface Config {}

    public ContractionIntensity() {
        super("LibEMG/ContractionIntensity", "18139b3a7705f2ac523b6a7435830ab470435292");
    }

    @Override
    public String pattern() {
        return "S{subject}/S{subject}_{session}_C{label}_R{repetition}.csv";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "rate",
                "1000",
                "layout",
                "ring",
                "names",
                "1=rest,2=flex,3=extend,4=pronate,5=supinate,6=chuck,7=open");
    }

    @Override
    public int subjects() {
        return 10;
    }

    @Override
    public String licence() {
        return NO_LICENCE;
    }

    @Override
    public String citation() {
        return "Scheme and Englehart (2013), pubmed.ncbi.nlm.nih.gov/23894224.";
    }
}
