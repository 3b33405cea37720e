package sinew.output.udp;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.output.Decision;
import sinew.api.output.Movement;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;

/** The {@code udp} output. */
@Component
@SinewId("udp")
@Designate(ocd = UdpFactory.Config.class)
public final class UdpFactory implements OutputFactory {
    @ObjectClassDefinition(description = "Sends each decision as a UDP datagram")
    @interface Config {
        @AttributeDefinition(name = "Host", description = "The receiver's name or address")
        String host() default "127.0.0.1";

        @AttributeDefinition(
                name = "Port",
                description =
                        "0 takes the format's own: 12347 for json, 12346 for libemg, 25000 for vmpl (whose left arm"
                                + " is on 25100)",
                min = "0",
                max = "65535")
        int port() default 0;

        @AttributeDefinition(name = "Format", description = "The form of datagram that the receiver expects")
        Message format() default Message.JSON;

        @AttributeDefinition(name = "Rest", description = "For libemg-probabilities: the label that means no motion")
        String rest() default "rest";
    }

    @Override
    public Output create(Settings settings) throws IOException {
        Config config = settings.as(Config.class);
        int port = config.port() == 0 ? config.format().usualPort() : config.port();
        InetAddress host = resolve(config.host());
        // The socket is left unconnected, so a receiver that starts late causes no errors.
        var socket = new DatagramSocket(0, host.isLoopbackAddress() ? host : null);
        return new Sender(socket, new InetSocketAddress(host, port), config.format(), config.rest());
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new BadInputException("the host '" + host + "' is unknown; give the receiver's name or address", e);
        }
    }

    private record Sender(DatagramSocket socket, InetSocketAddress receiver, Message format, String rest)
            implements Output {
        @Override
        public void send(Decision decision) throws IOException {
            send(decision, Movement.of(decision));
        }

        @Override
        public void send(Decision decision, Movement movement) throws IOException {
            send(decision, movement, Positions.of(decision.pose()));
        }

        @Override
        public List<Axis> attach(Limb limb) {
            return format.carried(limb);
        }

        @Override
        public void held(Decision hold, Positions joints) throws IOException {
            send(hold, Movement.STILL, joints);
        }

        @Override
        public void send(Decision decision, Movement movement, Positions joints) throws IOException {
            byte[] bytes = format.encode(decision, movement, joints, rest);
            if (bytes.length > 0) socket.send(new DatagramPacket(bytes, bytes.length, receiver));
        }

        @Override
        public boolean idlesOnTimer() {
            return false;
        }

        @Override
        public void close() {
            socket.close();
        }
    }
}
