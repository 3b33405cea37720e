package sinew.lsl;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import sinew.benchmark.NoAllocation;
import sinew.benchmark.StrictSink;

/** A feed of 64 floats, with a time on every sample. */
@State(Scope.Thread)
@OperationsPerInvocation(StrictSink.FRAMES)
public class LslParsers {
    private final StrictSink sink = new StrictSink();
    private final double[] frame = new double[64];
    private ByteArrayInputStream feed;
    private SampleReader reader;

    @Setup
    public void open() throws IOException {
        List<StreamInfo.Channel> channels = Collections.nCopies(frame.length, new StreamInfo.Channel("", ""));
        StreamInfo info = new StreamInfo("emg", "EMG", ChannelFormat.FLOAT32, 4000, "", channels);
        ByteArrayOutputStream tests = new ByteArrayOutputStream();
        for (int offset : Samples.TEST_OFFSETS) tests.writeBytes(Samples.test(info, offset));
        ByteArrayOutputStream samples = new ByteArrayOutputStream();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < StrictSink.FRAMES; i++) {
            samples.writeBytes(Samples.numbers(
                    info.format(), i / info.rate(), random.doubles(frame.length).toArray()));
        }
        feed = new ByteArrayInputStream(samples.toByteArray());
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(tests.toByteArray()), feed);
        reader = SampleReader.open(whole, info, ByteOrder.LITTLE_ENDIAN);
    }

    @Benchmark
    public double lsl() throws IOException {
        feed.reset();
        for (int i = 0; i < StrictSink.FRAMES; i++) {
            reader.next(frame);
            sink.frame(frame);
        }
        return sink.finish();
    }

    @TearDown
    public void requireNoAllocation() throws IOException {
        NoAllocation.require("lsl", 2, this::lsl);
    }
}
