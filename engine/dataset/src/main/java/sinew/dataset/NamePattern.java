package sinew.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;

/** One name of a pattern, between two slashes. */
final class NamePattern {
    private static final Pattern WILDCARD = Pattern.compile("\\*+|\\{([^{}]*)}");

    /** Literal text, a capture, or {@code *} if it is neither. */
    private record Part(@Nullable String literal, @Nullable Capture capture) {}

    private final String text;
    private final List<Part> parts;

    private NamePattern(String text, List<Part> parts) {
        this.text = text;
        this.parts = parts;
    }

    static NamePattern literal(String text) {
        return new NamePattern(text, List.of(new Part(text, null)));
    }

    static NamePattern parse(String text) {
        List<Part> parts = new ArrayList<>();
        Matcher wildcard = WILDCARD.matcher(text);
        int end = 0;
        while (wildcard.find()) {
            parts.add(new Part(text.substring(end, wildcard.start()), null));
            parts.add(new Part(null, wildcard.group(1) == null ? null : named(wildcard.group(1))));
            end = wildcard.end();
        }
        parts.add(new Part(text.substring(end), null));
        return new NamePattern(text, parts);
    }

    private static Capture named(String key) {
        for (Capture capture : Capture.values()) {
            if (capture.key().equals(key)) return capture;
        }
        String known =
                Arrays.stream(Capture.values()).map(c -> "{" + c.key() + "}").collect(Collectors.joining(", "));
        throw new BadInputException("a pattern cannot capture {" + key + "}; use " + known + " or *");
    }

    boolean isLiteral() {
        return parts.size() == 1;
    }

    /** The text with these captures filled in. */
    String fill(Map<Capture, String> captures) {
        StringBuilder filled = new StringBuilder();
        for (Part part : parts) {
            Capture capture = part.capture();
            if (part.literal() != null) filled.append(part.literal());
            else if (capture == null) filled.append('*');
            else filled.append(captures.getOrDefault(capture, "{" + capture.key() + "}"));
        }
        return filled.toString();
    }

    /** What tests the names in one folder, given what the folders above it captured. */
    Test after(Map<Capture, String> known) {
        StringBuilder regex = new StringBuilder();
        Set<Capture> fresh = EnumSet.noneOf(Capture.class);
        for (Part part : parts) {
            Capture capture = part.capture();
            String literal = capture == null ? part.literal() : known.get(capture);
            if (literal != null) regex.append(Pattern.quote(literal));
            else if (capture == null) regex.append(".*?");
            else regex.append(fresh.add(capture) ? "(?<" + capture.key() + ">.+?)" : "\\k<" + capture.key() + ">");
        }
        return new Test(Pattern.compile(regex.toString(), Pattern.DOTALL), known, fresh);
    }

    record Test(Pattern regex, Map<Capture, String> known, Set<Capture> fresh) {
        /** All the captures so far, if the name matches. */
        Optional<Map<Capture, String>> match(String name) {
            Matcher matcher = regex.matcher(name);
            if (!matcher.matches()) return Optional.empty();
            Map<Capture, String> captures = new EnumMap<>(Capture.class);
            captures.putAll(known);
            for (Capture capture : fresh) captures.put(capture, matcher.group(capture.key()));
            return Optional.of(captures);
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
