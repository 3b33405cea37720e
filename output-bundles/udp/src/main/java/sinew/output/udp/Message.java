package sinew.output.udp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Numbers;
import sinew.api.Positions;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.api.output.Movement;

/** The forms that a decision can take in a datagram. Public, because the settings' proxy returns it. */
public enum Message {
    JSON(12347),
    LIBEMG(12346),
    LIBEMG_PROBABILITIES(12346),
    LIBEMG_REGRESSOR(12346),
    VMPL(25000);

    private final int usualPort;

    Message(int usualPort) {
        this.usualPort = usualPort;
    }

    int usualPort() {
        return usualPort;
    }

    /** Empty if this form cannot say that nothing is to move. {@code rest} is the label that says so. */
    byte[] encode(Decision decision, Movement movement, Positions joints, String rest) {
        return switch (this) {
            case JSON -> json(decision, movement, joints).getBytes(UTF_8);
            case LIBEMG -> LibEmg.prediction(decision).getBytes(UTF_8);
            case LIBEMG_PROBABILITIES -> LibEmg.probabilities(decision, rest).getBytes(UTF_8);
            case LIBEMG_REGRESSOR -> LibEmg.regression(decision).getBytes(UTF_8);
            case VMPL -> VirtualLimb.angles(joints, decision.grip());
        };
    }

    /** LibEMG's forms have no joints at all, so none is missed. */
    List<Axis> carried(Limb limb) {
        return limb.further().stream()
                .filter(joint -> this != VMPL || VirtualLimb.has(joint))
                .toList();
    }

    private static String json(Decision decision, Movement movement, Positions joints) {
        var further = new StringBuilder();
        for (Axis joint : joints.limb().further()) {
            further.append(',').append(quoted(joint.id())).append(':').append(number(joints.position(joint)));
        }
        var scores = new StringJoiner(",", "{", "}");
        for (int i = 0; i < Math.min(decision.labels().size(), decision.scores().length); i++) {
            scores.add(quoted(decision.labels().get(i)) + ":" + number(decision.scores()[i]));
        }
        return "{\"sample\":" + decision.sample()
                + ",\"state\":" + quoted(Settings.spelling(decision.state()))
                + ",\"label\":" + quoted(decision.label())
                + ",\"confidence\":" + number(decision.confidence())
                + ",\"learner\":" + quoted(decision.learner())
                + ",\"hand\":" + number(decision.pose().hand())
                + ",\"flexion\":" + number(decision.pose().flexion())
                + ",\"rotation\":" + number(decision.pose().rotation())
                + ",\"grip\":" + quoted(decision.grip())
                + ",\"acted\":" + quoted(movement.acted())
                + ",\"speed\":" + number(movement.speed())
                + ",\"scores\":" + scores + further + "}";
    }

    private static String number(double value) {
        return Numbers.decimals(value, 9);
    }

    private static String quoted(String text) {
        var json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') json.append('\\');
            if (c < ' ') json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            else json.append(c);
        }
        return json.append('"').toString();
    }
}
