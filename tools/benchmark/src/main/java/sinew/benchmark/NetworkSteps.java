package sinew.benchmark;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import sinew.core.control.Decider;
import sinew.core.control.StepSlot;
import sinew.core.plugin.Spec;
import sinew.core.training.Trainer;
import sinew.live.bench.StepRig;

/** A whole step with a network in control, beside the least that ONNX Runtime needs for the same network. */
@State(Scope.Thread)
public class NetworkSteps {
    @Param("armband/8/200")
    public String preset = "";

    @Param("integration-test/networks/anything.onnx")
    public String network = "";

    private StepRig rig;
    private OrtSession session;
    private Map<String, OnnxTensor> inputs;
    private Map<String, OnnxTensor> outputs;

    @Setup
    public void load() throws IOException, InterruptedException, OrtException {
        BoundPipeline bound = BoundPipeline.parse(
                preset, Map.of("learner", Spec.of("onnx").with("file", network).toString()));
        Trainer trainer = new Trainer(bound.stages());
        rig = new StepRig(
                trainer,
                Decider.frozen(bound.stages(), trainer.fit(List.of())),
                bound.wearer().perform(0.25));

        OrtSession.SessionOptions options = new OrtSession.SessionOptions();
        options.setIntraOpNumThreads(1);
        session = OrtEnvironment.getEnvironment().createSession(network, options);
        inputs = Map.of(
                session.getInputNames().iterator().next(),
                noise(1, bound.stages().signal().channels(), bound.stages().window()));
        try (OrtSession.Result trial = session.run(inputs)) {
            Map.Entry<String, OnnxValue> first = trial.iterator().next();
            outputs =
                    Map.of(first.getKey(), noise(((TensorInfo) first.getValue().getInfo()).getShape()));
        }
    }

    private static OnnxTensor noise(long... shape) throws OrtException {
        int size = (int) Arrays.stream(shape).reduce(1, Math::multiplyExact);
        FloatBuffer values = ByteBuffer.allocateDirect(size * Float.BYTES)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        Random random = new Random(1);
        for (int i = 0; i < size; i++) values.put(i, (float) random.nextGaussian());
        return OnnxTensor.createTensor(OrtEnvironment.getEnvironment(), values, shape);
    }

    @Benchmark
    public StepSlot step() {
        return rig.step();
    }

    @Benchmark
    public void runtime() throws OrtException {
        session.run(inputs, outputs).close();
    }

    /** A hold costs less than a decision, and must not be what was timed. */
    @TearDown
    public void requireDecisions() {
        for (int step = 0; step < 10; step++) rig.step();
        if (rig.step().label().isEmpty()) throw new IllegalStateException(preset + " holds");
    }
}
