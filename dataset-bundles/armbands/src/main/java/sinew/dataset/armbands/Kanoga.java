package sinew.dataset.armbands;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.dataset.PublicDataset;

@Component(service = PublicDataset.class)
@SinewId("kanoga")
@Designate(ocd = Kanoga.Config.class)
public final class Kanoga extends GitHubDataset {
    @ObjectClassDefinition(description = "Myo armband, already filtered: 22 motions, 4 repetitions, 30 days")
    @interface Config {}

    public Kanoga() {
        super("Suguru55/Wearable_Sensor_Long-term_sEMG_Dataset", "005b70cb0fd54f186e4fa17bcf66dcaf32937aa5");
    }

    @Override
    public String pattern() {
        return "data/sub{subject}/day{session}/D{session}M{label}T{repetition}.csv";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "rate",
                "200",
                "layout",
                "ring",
                "names",
                "1=rest,2=flex,3=extend,4=radial,5=ulnar,6=pronate,7=supinate,8=close,9=pronate+flex,"
                        + "10=pronate+extend,11=pronate+radial,12=pronate+ulnar,13=supinate+flex,"
                        + "14=supinate+extend,15=supinate+radial,16=supinate+ulnar,17=close+flex,18=close+extend,"
                        + "19=close+radial,20=close+ulnar,21=close+pronate,22=close+supinate");
    }

    @Override
    public int subjects() {
        return 5;
    }

    @Override
    public String licence() {
        return "Apache-2.0";
    }

    @Override
    public String citation() {
        return "Kanoga, Kanemura and Asoh (2020). Are armband sEMG devices dense enough for long-term "
                + "use? Sensor placement shifts cause significant reduction in recognition accuracy. "
                + "Biomedical Signal Processing and Control.";
    }
}
