package sinew.lsl;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.SocketAddress;

/** Discovery's way of sending. */
final class Datagrams {
    private Datagrams() {}

    /** Sends if it can. */
    static void offer(DatagramSocket socket, byte[] bytes, SocketAddress target) {
        try {
            socket.send(new DatagramPacket(bytes, bytes.length, target));
        } catch (IOException unreachable) {
            // Many networks have no route for broadcast or multicast, and every query is repeated anyway.
        }
    }
}
