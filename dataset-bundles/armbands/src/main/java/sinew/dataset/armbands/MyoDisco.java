package sinew.dataset.armbands;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.dataset.PublicDataset;

@Component(service = PublicDataset.class)
@SinewId("myo-disco")
@Designate(ocd = MyoDisco.Config.class)
public final class MyoDisco extends GitHubDataset {
    @ObjectClassDefinition(description = "Myo armband: brief gestures, each from rest to rest")
    @interface Config {}

    public MyoDisco() {
        super("LibEMG/MyoDisCo", "db43facfa8b9116f7aa370b1f31ead4d43ceb2a4");
    }

    @Override
    public String pattern() {
        return "S{subject}/day{session}/R_{repetition}_C_{label}_EMG.csv";
    }

    @Override
    public Map<String, String> options() {
        return Map.of("rate", "200", "layout", "ring", "names", "1=extend,3=flex,4=close,5=open,9=rest");
    }

    @Override
    public int subjects() {
        return 14;
    }

    @Override
    public String licence() {
        return NO_LICENCE;
    }

    @Override
    public String citation() {
        return "Understanding the influence of confounding factors in myoelectric control for "
                + "discrete gesture recognition. Journal of Neural Engineering, "
                + "doi:10.1088/1741-2552/ad4915.";
    }
}
