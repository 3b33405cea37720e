package sinew.console.http;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_CONFLICT;
import static jakarta.servlet.http.HttpServletResponse.SC_INTERNAL_SERVER_ERROR;

import com.google.gson.JsonObject;
import java.util.function.Supplier;
import sinew.api.BadInputException;
import sinew.core.plugin.PluginFailure;

/** A request that is not carried out, and why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String field;

    public Refusal(int status, String message) {
        this(status, message, "");
    }

    private Refusal(int status, String message, String field) {
        super(message);
        this.status = status;
        this.field = field;
    }

    /** Bad input, which the page explains beside that field. */
    public static Refusal at(String field, String message) {
        return new Refusal(SC_BAD_REQUEST, message, field);
    }

    /** A condition that the request set in that field does not hold. */
    public static Refusal unmet(String field, String message) {
        return new Refusal(SC_CONFLICT, message, field);
    }

    /** Puts any bad input that the check finds down to that field. */
    public static <T> T checking(String field, Supplier<T> check) {
        try {
            return check.get();
        } catch (BadInputException e) {
            throw at(field, PluginFailure.describe(e));
        }
    }

    public static Refusal of(Throwable failure) {
        if (failure instanceof Refusal refusal) return refusal;
        int status = failure instanceof BadInputException ? SC_BAD_REQUEST : SC_INTERNAL_SERVER_ERROR;
        return new Refusal(status, PluginFailure.describe(failure));
    }

    int status() {
        return status;
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("error", getMessage());
        if (!field.isEmpty()) json.addProperty("field", field);
        return json;
    }
}
