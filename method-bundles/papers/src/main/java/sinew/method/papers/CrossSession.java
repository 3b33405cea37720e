package sinew.method.papers;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.method.Method;

/**
 * Yao et al. 2023: activity detection, 140 features and an SVM. The paper names its features without formulas, so these
 * are Sinew's. Zero-phase filtering is done inside each window, the only way that it can run live.
 */
@Component
@SinewId("cross-session")
@Designate(ocd = CrossSession.Config.class)
public final class CrossSession implements Method {
    @ObjectClassDefinition(description = "Yao et al. 2023: activity detection, 140 features and an SVM")
    @interface Config {}

    @Override
    public Map<String, String> options(Signal signal) {
        return Map.ofEntries(
                Map.entry("filter", "bandpass:low=20,high=450,order=4,zerophase=true+hann"),
                Map.entry("window", "128"),
                Map.entry("step", "64"),
                Map.entry("activity", "gmm"),
                Map.entry("features", "subband+rms+wl+mav+zc+spectrum+ar:order=4,fit=ls+ssc+correlation"),
                Map.entry("scale", "standard"),
                Map.entry("learner", "svm"),
                Map.entry("controller", "gesture:vote=3"));
    }
}
