package sinew.authoring;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.core.plugin.Kind;

/** What a new plug-in's parts are called. No id can make a Java keyword, or the name of a type that a template uses. */
record Names(Kind kind, String id) {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");
    private static final Pattern WORD_START = Pattern.compile("(?:^|-+)([a-z0-9]?)");

    Names {
        if (!ID.matcher(id).matches()) {
            throw new BadInputException("'" + id
                    + "' is no id: use up to 64 lower-case letters, digits and dashes, such as my-" + kind.noun());
        }
    }

    String packageName() {
        return "plugin." + kind.noun() + "_" + id.replace('-', '_');
    }

    String className() {
        String words = Character.isDigit(id.charAt(0)) ? kind.noun() + "-" + id : id;
        return WORD_START.matcher(words).replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT)) + "Plugin";
    }

    String pythonFile() {
        return id.replace('-', '_') + ".py";
    }

    /** The value of each {@code __PLACEHOLDER__} in the templates. */
    Map<String, String> placeholders() {
        return Map.of(
                "ID", id,
                "KIND", kind.noun(),
                "PACKAGE", packageName(),
                "CLASS", className(),
                "ENDING", id.replace("-", ""),
                "SCRIPT", pythonFile(),
                "USE", use());
    }

    /** The line of the shell that puts the plug-in to work. */
    private String use() {
        return switch (kind) {
            case FORMAT -> "calibrate --from 'data/{label}." + id.replace("-", "") + "'";
            case DATASET -> "calibrate --dataset '" + id + "' --subjects 1";
            default -> "use " + kind + " '" + id + "'";
        };
    }
}
