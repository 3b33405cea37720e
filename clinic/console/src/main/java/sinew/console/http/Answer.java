package sinew.console.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** What is sent back for one request. */
@FunctionalInterface
public interface Answer {
    void send(HttpServletResponse response) throws IOException, InterruptedException;

    static Answer of(String type, String text) {
        return response -> write(response, type, text);
    }

    static Answer of(JsonElement json) {
        return of("application/json", json.toString());
    }

    static Answer csv(String fileName, String text) {
        return response -> {
            response.setHeader("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
            write(response, "text/csv", text);
        };
    }

    /** It closes the connection, so that the rest of an oversized body is never read. */
    static void refuse(HttpServletResponse response, Refusal refusal) throws IOException {
        refuse(response, refusal, "application/json", refusal.json().toString());
    }

    private static void refuse(HttpServletResponse response, Refusal refusal, String type, String text)
            throws IOException {
        response.setStatus(refusal.status());
        response.setHeader("Connection", "close");
        write(response, type, text);
    }

    /** For a person who has opened an address that is not this session's. */
    static void refuseVisitor(HttpServletResponse response, Refusal refusal) throws IOException {
        refuse(response, refusal, "text/html", PageFiles.read("refused.html"));
    }

    /** The headers of every answer: the page loads nothing from elsewhere, is not framed, and leaks no token. */
    static void protect(HttpServletResponse response) {
        response.setHeader(
                "Content-Security-Policy",
                "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
                        + "worker-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
        response.setHeader("Referrer-Policy", "no-referrer");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Cache-Control", "no-store");
    }

    private static void write(HttpServletResponse response, String type, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        response.setContentType(type + ";charset=utf-8");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
