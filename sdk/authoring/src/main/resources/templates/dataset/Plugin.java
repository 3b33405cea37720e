package __PACKAGE__;

import java.net.URI;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.dataset.PublicDataset;

/** Recordings under one name. Until they are published, install them with 'sinew datasets get __ID__ --from FOLDER'. */
@Component
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements PublicDataset {
    @ObjectClassDefinition(description = "Say what was recorded, and with which device")
    @interface Config {}

    @Override
    public URI archive() {
        return URI.create("https://example.invalid/__ID__.zip");
    }

    @Override
    public String pattern() {
        return "subject{subject}/day{session}/{label}_{repetition}.csv";
    }

    @Override
    public Map<String, String> options() {
        return Map.of("rate", "1000", "names", "0=rest,1=close,2=open");
    }

    @Override
    public int subjects() {
        return 1;
    }

    @Override
    public String licence() {
        return "Say on what terms others may use the recordings";
    }

    @Override
    public String citation() {
        return "Say what they should cite";
    }

    /** Put in a group such as "subject1/.*" with any hash: 'datasets get' then refuses it, and tells the right one. */
    @Override
    public Map<String, String> hashes() {
        return Map.of();
    }
}
