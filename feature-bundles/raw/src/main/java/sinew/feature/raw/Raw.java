package sinew.feature.raw;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** The filtered window itself, for learners that find their own features. */
@Component
@SinewId("raw")
@Designate(ocd = Raw.Config.class)
public final class Raw implements FeatureFactory {
    @ObjectClassDefinition(description = "The filtered window itself: each channel's samples in turn, oldest first")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        List<String> names = new ArrayList<>();
        for (int channel = 1; channel <= setup.signal().channels(); channel++) {
            for (int sample = 1; sample <= setup.window(); sample++) names.add("raw." + sample + "_" + channel);
        }
        return new Samples(List.copyOf(names));
    }

    private record Samples(List<String> names) implements Feature {
        @Override
        public void extract(Window window, double[] out) {
            int length = window.length();
            for (int c = 0; c < window.channels(); c++) System.arraycopy(window.channel(c), 0, out, c * length, length);
        }
    }
}
