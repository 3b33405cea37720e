package sinew.live.systemd;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The socket on which systemd listens to a service. It takes datagrams, which Java cannot send, so systemd's own tool does. */
record NotifySocket(String address) {
    private static final String TOOL = "systemd-notify";

    /** The tool itself waits 5 s for systemd to take a message. */
    private static final int PATIENCE_SECONDS = 10;

    /** Sends assignments such as {@code READY=1} as one message. */
    void send(List<String> assignments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(TOOL));
        command.addAll(assignments);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
        builder.environment().put("NOTIFY_SOCKET", address);
        Process tool = builder.start();
        try {
            if (!tool.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || tool.exitValue() != 0)
                throw new IOException(TOOL + " could not deliver a message to " + address);
        } finally {
            tool.destroyForcibly();
        }
    }
}
