package sinew.core.plugin;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sinew.api.BadInputException;
import sinew.api.Settings;

/** A plug-in and its settings, as users type them: {@code id} or {@code id:key=value,key=value}. */
public record Spec(String id, Settings settings) {
    private static final String FILE_KEY = "file";
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.-]*");
    private static final Pattern KEY = Pattern.compile("\\s*([A-Za-z][\\w.-]*)=");
    private static final Pattern NEXT_SETTING = Pattern.compile(",(?=" + KEY.pattern() + ")");
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?:,|$)");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",+]|^\\s|\\s$");

    public static Spec of(String id) {
        return new Spec(id, Settings.NONE);
    }

    public static Spec parse(String text) {
        int colon = text.indexOf(':');
        String id = (colon < 0 ? text : text.substring(0, colon)).strip();
        if (!ID.matcher(id).matches()) throw malformed(text);
        Map<String, String> values = new LinkedHashMap<>();
        int at = colon < 0 ? text.length() : colon + 1;
        while (at < text.length()) at = readSetting(text, at, values);
        return new Spec(id, new Settings(values));
    }

    /** Returns where the next setting begins. */
    private static int readSetting(String text, int at, Map<String, String> values) {
        Matcher key = KEY.matcher(text).region(at, text.length());
        if (!key.lookingAt()) throw malformed(text);
        if (values.containsKey(key.group(1))) {
            throw new BadInputException("'" + text + "' sets " + key.group(1) + " twice");
        }
        if (text.startsWith("\"", key.end())) {
            Matcher quoted = QUOTED.matcher(text).region(key.end(), text.length());
            if (!quoted.lookingAt()) throw new BadInputException("'" + text + "' has a quote that is not closed");
            values.put(key.group(1), quoted.group(1).replace("\"\"", "\""));
            return quoted.end();
        }
        Matcher next = NEXT_SETTING.matcher(text);
        int end = next.find(key.end()) ? next.start() : text.length();
        values.put(key.group(1), text.substring(key.end(), end).strip());
        return end + 1;
    }

    private static BadInputException malformed(String text) {
        return new BadInputException("'" + text + "' is not of the form id or id:key=value,key=value");
    }

    /** Reads specs joined by {@code +}. One inside quotes or in a number such as {@code 1e+3} joins nothing. */
    public static List<Spec> parseChain(String text) {
        List<Spec> chain = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '"') quoted = !quoted;
            boolean signsNumber = i + 1 < text.length() && Character.isDigit(text.charAt(i + 1));
            if (text.charAt(i) == '+' && !quoted && !signsNumber) {
                chain.add(parse(text.substring(start, i)));
                start = i + 1;
            }
        }
        chain.add(parse(text.substring(start)));
        return List.copyOf(chain);
    }

    public static String join(List<Spec> chain) {
        return chain.stream().map(Spec::toString).collect(Collectors.joining("+"));
    }

    public Spec with(String key, String value) {
        Map<String, String> values = new LinkedHashMap<>(settings.values());
        values.put(key, value);
        return new Spec(id, new Settings(values));
    }

    /** The path in the {@code file} setting, if there is one. */
    public Optional<String> file() {
        return Optional.ofNullable(settings.values().get(FILE_KEY)).filter(path -> !path.isEmpty());
    }

    /** The spec for a plug-in that is to read a copy of its file. */
    Spec readingCopy(String copy) {
        return with(FILE_KEY + ".original", file().orElseThrow()).with(FILE_KEY, copy);
    }

    /** Makes the {@code file} setting absolute, so that it means the same wherever the session runs. */
    public Spec relativeTo(Path directory) {
        String file = settings.values().getOrDefault(FILE_KEY, "");
        if (file.isEmpty()) return this;
        Path base = file.startsWith("~/") ? Path.of(System.getProperty("user.home")) : directory;
        String relative = file.startsWith("~/") ? file.substring(2) : file;
        try {
            return with(FILE_KEY, base.resolve(relative).toString());
        } catch (InvalidPathException e) {
            // A pattern is no path on Windows.
            return relative.matches("[A-Za-z]:.*") ? this : with(FILE_KEY, base + "/" + relative);
        }
    }

    @Override
    public String toString() {
        if (settings.values().isEmpty()) return id;
        return settings.values().entrySet().stream()
                .map(setting -> setting.getKey() + "=" + quote(setting.getValue()))
                .collect(Collectors.joining(",", id + ":", ""));
    }

    private static String quote(String value) {
        return NEEDS_QUOTES.matcher(value).find() ? '"' + value.replace("\"", "\"\"") + '"' : value;
    }
}
