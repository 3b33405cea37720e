package sinew.output.abilityhand;

import java.io.IOException;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import sinew.benchmark.NoAllocation;
import sinew.benchmark.StrictSink;

/** The hand's shortest replies, which come most often. */
@State(Scope.Thread)
@OperationsPerInvocation(StrictSink.FRAMES)
public class HandParsers {
    private static final int REPLY_BYTES = 39;

    private final StrictSink sink = new StrictSink();
    private final ReplyDecoder decoder = new ReplyDecoder(sink::frame);
    private final byte[] reply = framedReply();

    @Benchmark
    public double abilityHand() {
        for (int i = 0; i < StrictSink.FRAMES; i++) decoder.accept(reply, 0, reply.length);
        return sink.finish();
    }

    @TearDown
    public void requireNoAllocation() throws IOException {
        NoAllocation.require("abilityHand", 2, this::abilityHand);
    }

    /** Ones, and the checksum that brings their sum to zero, between two flags. */
    private static byte[] framedReply() {
        byte[] bytes = new byte[REPLY_BYTES + 2];
        Arrays.fill(bytes, (byte) 1);
        bytes[0] = Requests.FLAG;
        bytes[REPLY_BYTES] = 1 - REPLY_BYTES;
        bytes[REPLY_BYTES + 1] = Requests.FLAG;
        return bytes;
    }
}
