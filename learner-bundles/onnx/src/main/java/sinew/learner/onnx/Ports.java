package sinew.learner.onnx;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import ai.onnxruntime.ValueInfo;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Setup;

/**
 * What each input and output of a network is for. The first input that fits takes the window. Each other is a state,
 * which the last unclaimed output of its shape renews. The first output that is left is the result.
 *
 * @param negative true if the result had a value below 0 in a trial on noise
 */
record Ports(Port window, Port result, List<Port> stateIn, List<Port> stateOut, boolean negative) {
    /** A tensor of float32, in whose shape -1 is any length. */
    record Port(String name, long[] shape) {
        int size() {
            return Math.toIntExact(Arrays.stream(shape).reduce(1, Math::multiplyExact));
        }

        boolean takes(long[] wanted) {
            return shape.length == wanted.length
                    && IntStream.range(0, shape.length).allMatch(i -> shape[i] < 0 || shape[i] == wanted[i]);
        }

        @Override
        public String toString() {
            return Arrays.stream(shape)
                    .mapToObj(length -> length < 0 ? "any" : Long.toString(length))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
    }

    /** Shapes are taken from a trial, since a file need not state them. */
    static Ports of(String file, OrtSession session, Setup setup) throws OrtException {
        List<Port> inputs = new ArrayList<>();
        for (NodeInfo input : session.getInputInfo().values()) {
            if (!isFloat(input.getInfo())) {
                throw new BadInputException(file + " has the input '" + input.getName() + "', which is not float32");
            }
            inputs.add(new Port(input.getName(), ((TensorInfo) input.getInfo()).getShape()));
        }
        if (inputs.isEmpty()) throw new BadInputException(file + " has no input");
        long[] wanted = {1, setup.signal().channels(), setup.window()};
        Port declared = inputs.stream()
                .filter(input -> input.takes(wanted))
                .findFirst()
                .orElseThrow(() -> misfit(file, inputs.get(0), wanted, setup));
        Port window = new Port(declared.name(), wanted);
        List<Port> stateIn = inputs.stream()
                .filter(input -> !input.name().equals(window.name()))
                .map(input -> new Port(
                        input.name(),
                        Arrays.stream(input.shape())
                                .map(length -> length < 0 ? 1 : length)
                                .toArray()))
                .toList();
        return tried(file, session, window, stateIn);
    }

    private static Ports tried(String file, OrtSession session, Port window, List<Port> stateIn) throws OrtException {
        Map<String, OnnxTensor> inputs = new HashMap<>();
        try {
            FloatBuffer noise = Tensors.add(window, inputs);
            SplittableRandom random = new SplittableRandom(1);
            for (int i = 0; i < noise.capacity(); i++) noise.put(i, (float) random.nextGaussian());
            for (Port state : stateIn) Tensors.add(state, inputs);
            try (OrtSession.Result outputs = session.run(inputs)) {
                return assign(file, window, stateIn, outputs);
            }
        } finally {
            inputs.values().forEach(OnnxTensor::close);
        }
    }

    private static Ports assign(String file, Port window, List<Port> stateIn, OrtSession.Result trial) {
        List<Port> free = new ArrayList<>();
        for (Map.Entry<String, OnnxValue> output : trial) {
            ValueInfo info = output.getValue().getInfo();
            if (isFloat(info)) free.add(new Port(output.getKey(), ((TensorInfo) info).getShape()));
        }
        List<Port> stateOut = new ArrayList<>();
        for (int i = stateIn.size() - 1; i >= 0; i--) stateOut.add(0, claim(file, stateIn.get(i), free));
        if (free.isEmpty()) throw new BadInputException(file + " has no float32 output for its result");
        Port result = free.get(0);
        if (result.size() == 0) throw new BadInputException(file + " gives " + result + ", which has no values");
        FloatBuffer values = ((OnnxTensor) trial.get(result.name()).orElseThrow()).getFloatBuffer();
        boolean negative = IntStream.range(0, result.size()).anyMatch(i -> values.get(i) < 0);
        return new Ports(window, result, stateIn, List.copyOf(stateOut), negative);
    }

    private static Port claim(String file, Port state, List<Port> free) {
        for (int i = free.size() - 1; i >= 0; i--) {
            if (free.get(i).takes(state.shape())) return free.remove(i);
        }
        throw new BadInputException(file + " has the further input '" + state.name()
                + "', which is taken for a state, but no output of its shape " + state + " to renew it");
    }

    private static boolean isFloat(ValueInfo info) {
        return info instanceof TensorInfo tensor && tensor.type == OnnxJavaType.FLOAT;
    }

    private static BadInputException misfit(String file, Port input, long[] wanted, Setup setup) {
        long samples = input.shape().length == wanted.length ? input.shape()[2] : 0;
        String advice = input.takes(new long[] {1, wanted[1], samples})
                ? ": use a window of "
                        + Numbers.rounded(1000.0 * samples / setup.signal().rate(), 6) + " ms"
                : "";
        return new BadInputException(file + " takes the shape " + input + ", but the window of " + setup.signal()
                + " has " + new Port("", wanted) + " as [1, channels, samples]" + advice);
    }
}
