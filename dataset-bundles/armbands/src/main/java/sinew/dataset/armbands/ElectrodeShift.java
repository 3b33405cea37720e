package sinew.dataset.armbands;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.dataset.PublicDataset;

@Component(service = PublicDataset.class)
@SinewId("electrode-shift")
@Designate(ocd = ElectrodeShift.Config.class)
public final class ElectrodeShift extends GitHubDataset {
    @ObjectClassDefinition(description = "Myo armband: 5 gestures, then 4 sessions with the band turned")
    @interface Config {}

    public ElectrodeShift() {
        super("LibEMG/CIILData", "b7230dd253b3cd2c2603f5fdeb0c3711551ba19f");
    }

    @Override
    public String pattern() {
        return "ElectrodeShift/subject{subject}/{session}/R_{repetition}_C_{label}.csv";
    }

    @Override
    public Map<String, String> options() {
        return Map.of("rate", "200", "layout", "ring", "names", "0=close,1=open,2=rest,3=extend,4=flex");
    }

    @Override
    public int subjects() {
        return 21;
    }

    @Override
    public String licence() {
        return NO_LICENCE;
    }

    @Override
    public String citation() {
        return "Context-informed incremental learning improves both the performance and resilience of "
                + "myoelectric control. Journal of NeuroEngineering and Rehabilitation, "
                + "doi:10.1186/s12984-024-01355-4.";
    }
}
