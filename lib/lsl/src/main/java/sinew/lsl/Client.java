package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One TCP connection to an outlet, served on a thread of its own. */
final class Client {
    private static final Pattern SUBSCRIPTION = Pattern.compile("LSL:streamfeed/(\\d{1,4}) *(\\S*)");
    private static final int VERSION = 110;
    private static final int REQUEST_MILLIS = 5000;
    private static final int POLL_MILLIS = 50;
    private static final int MOST_WAITING_PUSHES = 8192;

    private final Socket socket;
    private final OutletInfo advert;
    private final BlockingQueue<byte[]> waiting = new ArrayBlockingQueue<>(MOST_WAITING_PUSHES);
    private volatile boolean subscribed;
    private volatile boolean finishing;

    Client(Socket socket, OutletInfo advert) {
        this.socket = socket;
        this.advert = advert;
    }

    void serve() {
        try (socket) {
            socket.setSoTimeout(REQUEST_MILLIS);
            socket.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(socket.getInputStream());
            OutputStream out = socket.getOutputStream();
            String request = Lines.read(in);
            Matcher subscription = SUBSCRIPTION.matcher(request);
            if (request.equals("LSL:fullinfo")) {
                out.write(InfoXml.write(advert, true).getBytes(UTF_8));
            } else if (request.equals("LSL:shortinfo")) {
                if (Query.matches(Lines.read(in), InfoXml.write(advert, true))) {
                    out.write(InfoXml.write(advert, false).getBytes(UTF_8));
                }
            } else if (subscription.matches() && accept(subscription, in, out)) {
                feed(out);
            }
        } catch (IOException gone) {
            // Inlets leave by hanging up.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean accept(Matcher request, InputStream in, OutputStream out) throws IOException {
        String dataVersion = Lines.headers(in).getOrDefault("data-protocol-version", "110");
        if (Integer.parseInt(request.group(1)) < VERSION || dataVersion.equals("100")) {
            out.write(Lines.of("LSL/110 505 Version not supported", ""));
            return false;
        }
        if (!request.group(2).isEmpty() && !request.group(2).equals(advert.uid())) {
            out.write(Lines.of("LSL/110 404 Not found", ""));
            return false;
        }
        // Set before the answer, so that an inlet which has its answer misses nothing pushed after it.
        subscribed = true;
        out.write(Lines.of(
                "LSL/110 200 OK",
                "UID: " + advert.uid(),
                "Byte-Order: 1234",
                "Suppress-Subnormals: 0",
                "Data-Protocol-Version: 110",
                ""));
        for (int offset : Samples.TEST_OFFSETS) out.write(Samples.test(advert.info(), offset));
        return true;
    }

    private void feed(OutputStream out) throws IOException, InterruptedException {
        while (!socket.isClosed() && !(finishing && waiting.isEmpty())) {
            byte[] bytes = waiting.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (bytes != null) out.write(bytes);
        }
    }

    boolean isSubscribed() {
        return subscribed && !socket.isClosed();
    }

    /** An inlet that has fallen far behind is cut off, so that it knows of its gap. */
    void push(byte[] bytes) throws IOException {
        if (isSubscribed() && !waiting.offer(bytes)) abort();
    }

    /** Hangs up once what is waiting has been sent. */
    void finish() {
        finishing = true;
    }

    void abort() throws IOException {
        socket.close();
    }
}
