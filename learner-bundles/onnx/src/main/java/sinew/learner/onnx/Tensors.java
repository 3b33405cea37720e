package sinew.learner.onnx;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sinew.learner.onnx.Ports.Port;

/** The inputs and outputs of one run at a time. The runtime reads and writes them in place. */
final class Tensors implements AutoCloseable {
    private final Map<String, OnnxTensor> inputs = new LinkedHashMap<>();
    private final Map<String, OnnxTensor> outputs = new LinkedHashMap<>();
    private final FloatBuffer window;
    private final FloatBuffer result;
    private final FloatBuffer[] stateIn;
    private final FloatBuffer[] stateOut;

    Tensors(Ports ports) throws OrtException {
        window = add(ports.window(), inputs);
        result = add(ports.result(), outputs);
        stateIn = addAll(ports.stateIn(), inputs);
        stateOut = addAll(ports.stateOut(), outputs);
    }

    /** Adds a tensor of zeros, and returns its values. */
    static FloatBuffer add(Port port, Map<String, OnnxTensor> tensors) throws OrtException {
        FloatBuffer values = ByteBuffer.allocateDirect(port.size() * Float.BYTES)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        tensors.put(port.name(), OnnxTensor.createTensor(Environment.get(), values, port.shape()));
        return values;
    }

    private static FloatBuffer[] addAll(List<Port> ports, Map<String, OnnxTensor> tensors) throws OrtException {
        FloatBuffer[] all = new FloatBuffer[ports.size()];
        for (int i = 0; i < all.length; i++) all[i] = add(ports.get(i), tensors);
        return all;
    }

    void run(OrtSession session, float[] samples, float[][] state, double[] out) throws OrtException {
        window.put(0, samples);
        for (int i = 0; i < state.length; i++) stateIn[i].put(0, state[i]);
        session.run(inputs, outputs).close();
        for (int i = 0; i < state.length; i++) stateOut[i].get(0, state[i]);
        for (int i = 0; i < result.capacity(); i++) out[i] = result.get(i);
    }

    @Override
    public void close() {
        inputs.values().forEach(OnnxTensor::close);
        outputs.values().forEach(OnnxTensor::close);
    }
}
