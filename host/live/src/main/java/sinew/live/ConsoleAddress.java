package sinew.live;

/**
 * Where the console listens, and the secret that opens it. It is a service of the session and not of the console's
 * bundle, so an update of that bundle keeps the address valid.
 */
public record ConsoleAddress(int port, String token) {
    public static final String HOST = "127.0.0.1";

    public String url() {
        return "http://" + HOST + ":" + port + "/?token=" + token;
    }
}
