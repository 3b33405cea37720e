package sinew.dataset.armbands;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.dataset.PublicDataset;

@Component(service = PublicDataset.class)
@SinewId("myo-wrist")
@Designate(ocd = MyoWrist.Config.class)
public final class MyoWrist extends GitHubDataset {
    @ObjectClassDefinition(description = "Myo armband, continuous: 7 gestures, each cued on and off for a minute")
    @interface Config {}

    public MyoWrist() {
        super("aljazfrancic/myo-readings-dataset", "2630b1dd8b83b2fa386f06d536f64254ad541ac5");
    }

    @Override
    public String pattern() {
        return "_readings_right_hand/{subject}-{session}/{label}.txt";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "rate",
                "200",
                "layout",
                "ring",
                "label-column",
                "last",
                "names",
                "0=rest,1=flex,2=extend,3=radial,4=ulnar,5=pronate,6=supinate,7=close");
    }

    @Override
    public int subjects() {
        return 38;
    }

    @Override
    public String licence() {
        return "MIT";
    }

    @Override
    public String citation() {
        return "The repository github.com/aljazfrancic/myo-readings-dataset, at commit 2630b1d.";
    }
}
