package sinew.filter.none;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.filter.Filter;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.StreamFilter;

/** Leaves the signal as it is. */
@Component
@SinewId("none")
@Designate(ocd = NoFilter.Config.class)
public final class NoFilter implements FilterFactory {
    @ObjectClassDefinition(description = "Leaves the signal as it is")
    @interface Config {}

    @Override
    public Filter create(Setup setup) {
        return new StreamFilter() {
            @Override
            public double settlingSeconds() {
                return 0;
            }

            @Override
            public void start(double[] frame) {}

            @Override
            public void filter(double[] frame) {}
        };
    }
}
