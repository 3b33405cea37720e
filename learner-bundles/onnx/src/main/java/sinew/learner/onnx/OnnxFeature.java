package sinew.learner.onnx;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** A network whose output is the features. */
@Component
@SinewId("onnx")
@Designate(ocd = OnnxFeature.Config.class)
public final class OnnxFeature implements FeatureFactory {
    private final Networks networks = new Networks();

    @ObjectClassDefinition(description = "The output of an ONNX network, on which any learner can be calibrated")
    @interface Config {
        @AttributeDefinition(name = "File", description = "Takes float32 [1, channels, samples], and gives [1, values]")
        String file();
    }

    @Override
    public Feature create(Setup setup) {
        Inference inference = networks.open(setup);
        return new Values(
                inference,
                IntStream.rangeClosed(1, inference.width())
                        .mapToObj(i -> "onnx." + i)
                        .toList());
    }

    @Deactivate
    void deactivate() {
        networks.close();
    }

    private record Values(Inference inference, List<String> names) implements Feature {
        @Override
        public void extract(Window window, double[] out) {
            for (int c = 0; c < window.channels(); c++) inference.load(window.channel(c), c * window.length());
            inference.run(out);
        }

        @Override
        public boolean remembers() {
            return inference.recurrent();
        }

        @Override
        public void reset() {
            inference.forget();
        }
    }
}
