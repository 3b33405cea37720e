package sinew.live;

/**
 * Where the console listens, and the secret that opens it. It is a service of the session and not of the console's
 * bundle, so an update of that bundle keeps the address valid.
 *
 * @param wearerToken opens only the screen for an experiment's participant, which tells nothing of the pipeline
 */
public record ConsoleAddress(int port, String token, String wearerToken) {
    public static final String HOST = "127.0.0.1";

    public String url() {
        return url(token);
    }

    public String wearerUrl() {
        return url(wearerToken);
    }

    private String url(String secret) {
        return "http://" + HOST + ":" + port + "/?token=" + secret;
    }
}
