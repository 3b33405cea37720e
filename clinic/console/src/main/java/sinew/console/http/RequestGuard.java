package sinew.console.http;

import static jakarta.servlet.http.HttpServletResponse.SC_FORBIDDEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sinew.live.ConsoleAddress;

/** Lets in only requests that name this server, come from its own page or from no page, and have the token. */
public record RequestGuard(ConsoleAddress address) {
    private static final Pattern IN_QUERY = Pattern.compile("(?:^|&)token=([^&]*)");
    private static final int DEFAULT_HTTP_PORT = 80;

    /** Whose token a request has. */
    public enum Visitor {
        OPERATOR,
        WEARER
    }

    public Visitor admit(HttpServletRequest request) {
        String host = Objects.requireNonNullElse(request.getHeader("Host"), "").toLowerCase(Locale.ROOT);
        if (!isOwn(host)) throw new Refusal(SC_FORBIDDEN, "the console answers only to 127.0.0.1 and localhost");
        String origin = request.getHeader("Origin");
        if (origin != null && !origin.equals("http://" + host)) {
            throw new Refusal(SC_FORBIDDEN, "the console answers only to its own page");
        }
        boolean wearer = has(request, address.wearerToken());
        if (!wearer && !has(request, address.token())) {
            throw new Refusal(SC_FORBIDDEN, "the token is missing or old: open the address that Sinew printed");
        }
        Body.refuseOversized(request.getContentLengthLong());
        return wearer ? Visitor.WEARER : Visitor.OPERATOR;
    }

    private static boolean has(HttpServletRequest request, String token) {
        return MessageDigest.isEqual(token.getBytes(UTF_8), tokenOf(request).getBytes(UTF_8));
    }

    private boolean isOwn(String host) {
        String port = address.port() == DEFAULT_HTTP_PORT ? "" : ":" + address.port();
        return Stream.of(ConsoleAddress.HOST, "localhost").anyMatch(name -> host.equals(name + port));
    }

    /** The query is read by hand, since asking for a parameter would read the body of a form. */
    private static String tokenOf(HttpServletRequest request) {
        Matcher file = PageFiles.PATH.matcher(request.getRequestURI());
        if (file.matches()) return file.group("token");
        Matcher query = IN_QUERY.matcher(Objects.requireNonNullElse(request.getQueryString(), ""));
        return query.find() ? query.group(1) : "";
    }
}
