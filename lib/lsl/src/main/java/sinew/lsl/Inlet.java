package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Proxy;
import java.net.Socket;
import java.nio.ByteOrder;
import java.time.Duration;

/** The receiving end of a stream that the {@link Resolver} found. It subscribes once. */
public final class Inlet implements Closeable {
    private static final int HANDSHAKE_MILLIS = 3000;
    private static final int LONGEST_DESCRIPTION_BYTES = 4 << 20;
    private static final int BUFFERED_SECONDS = 30;

    private final OutletInfo advert;
    private final InetSocketAddress outlet;
    private final Socket feed = new Socket(Proxy.NO_PROXY);

    Inlet(OutletInfo advert, InetAddress host) {
        this.advert = advert;
        outlet = new InetSocketAddress(host, advert.dataPort());
    }

    /** What discovery told, which has no labels or units. */
    public StreamInfo info() {
        return advert.info();
    }

    /** Asks the outlet for the labels and units too. */
    public StreamInfo fullInfo() throws IOException {
        try (var socket = new Socket(Proxy.NO_PROXY)) {
            InputStream in = request(socket, "LSL:fullinfo");
            return InfoXml.read(new String(in.readNBytes(LONGEST_DESCRIPTION_BYTES), UTF_8))
                    .info();
        }
    }

    /**
     * Starts the flow of samples.
     *
     * @param silence how long the reader waits for a sample before it fails; zero for ever
     */
    public SampleReader subscribe(Duration silence) throws IOException {
        InputStream in = request(
                feed,
                "LSL:streamfeed/110 " + advert.uid().replaceAll("\\s", ""),
                "Native-Byte-Order: 1234",
                "Endian-Performance: 0",
                "Has-IEEE754-Floats: 1",
                "Supports-Subnormals: 1",
                "Value-Size: " + info().format().bytes(),
                "Data-Protocol-Version: 110",
                "Max-Buffer-Length: " + Math.round(BUFFERED_SECONDS * Math.max(100, info().rate())),
                "Max-Chunk-Length: 0",
                "");
        if (!Lines.read(in).matches("LSL/\\d+ 200\\b.*")) throw new ProtocolException("it refused the subscription");
        var headers = Lines.headers(in);
        if (!headers.getOrDefault("data-protocol-version", "110").equals("110")) {
            throw new ProtocolException("it does not speak protocol 1.10; update its liblsl");
        }
        ByteOrder order = "4321".equals(headers.get("byte-order")) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        SampleReader reader = SampleReader.open(in, info(), order);
        feed.setSoTimeout((int) silence.toMillis());
        return reader;
    }

    private InputStream request(Socket socket, String... lines) throws IOException {
        socket.connect(outlet, HANDSHAKE_MILLIS);
        socket.setSoTimeout(HANDSHAKE_MILLIS);
        socket.getOutputStream().write(Lines.of(lines));
        return new BufferedInputStream(socket.getInputStream());
    }

    /** Ends a blocked read, from any thread. */
    @Override
    public void close() throws IOException {
        feed.close();
    }
}
