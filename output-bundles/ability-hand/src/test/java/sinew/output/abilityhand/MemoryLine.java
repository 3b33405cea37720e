package sinew.output.abilityhand;

import java.io.ByteArrayOutputStream;
import sinew.serial.Line;

/** A line that is always connected, to a hand that answers as soon as it is written to. */
abstract class MemoryLine implements Line {
    private final ByteArrayOutputStream replies = new ByteArrayOutputStream();

    final void answer(byte[] reply) {
        replies.writeBytes(reply);
    }

    @Override
    public final int read(byte[] buffer) {
        int count = replies.size();
        System.arraycopy(replies.toByteArray(), 0, buffer, 0, count);
        replies.reset();
        return count;
    }

    @Override
    public final String name() {
        return "fake";
    }

    @Override
    public final boolean connect() {
        return false;
    }

    @Override
    public final void disconnect() {}

    @Override
    public final void close() {}
}
