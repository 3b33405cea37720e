package sinew.api;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A plug-in's settings, as the user typed them after its id.
 *
 * <p>A plug-in declares its settings as an annotation type marked {@code @ObjectClassDefinition}, names that type in
 * {@code @Designate}, and reads them with {@link #as}. Sinew has by then checked keys, types, ranges and options against
 * that Metatype. A unit goes in brackets at the end of an attribute's name: {@code "Low edge (Hz)"}. A setting called
 * {@code file} arrives as an absolute path. In a stage of the pipeline, that file is only to be read, and at once: Sinew
 * keeps its bytes, and once it has changed or gone, gives the path of a copy and the user's own as {@code file.original}.
 */
public record Settings(Map<String, String> values) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** Settings from alternating keys and values: {@code Settings.of("low", 20, "high", 450)}. */
    public static Settings of(Object... keysAndValues) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            values.put(keysAndValues[i].toString(), keysAndValues[i + 1].toString());
        }
        return new Settings(values);
    }

    /**
     * The settings as their annotation type, with its defaults for those not given. Elements may be {@code String},
     * {@code boolean}, {@code int}, {@code long}, {@code double} or an enum, whose constant {@code SER_TARGET} is typed
     * {@code ser-target}. Reading an element allocates, so copy what the loop needs into fields.
     *
     * @throws BadInputException if a value does not fit its type, or a setting without a default is missing
     */
    public <T extends Annotation> T as(Class<T> type) {
        Map<String, Object> typed = new HashMap<>();
        for (Method element : type.getDeclaredMethods()) {
            typed.put(element.getName(), valueOf(element));
        }
        typed.putAll(Map.of("annotationType", type, "toString", values.toString(), "hashCode", values.hashCode()));
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> arguments == null ? typed.get(method.getName()) : proxy == arguments[0]));
    }

    private Object valueOf(Method element) {
        String text = values.get(element.getName());
        if (text != null) {
            return convert(element.getName(), text, element.getReturnType());
        }
        Object fallback = element.getDefaultValue();
        if (fallback == null) {
            throw new BadInputException("the setting " + element.getName() + " is required");
        }
        return fallback;
    }

    private static Object convert(String key, String text, Class<?> type) {
        if (type == String.class) return text;
        if (type == boolean.class) return choose(key, text, new Boolean[] {true, false});
        if (type.isEnum()) return choose(key, text, type.getEnumConstants());
        try {
            if (type == int.class) return Integer.parseInt(text);
            if (type == long.class) return Long.parseLong(text);
            if (type == double.class) return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            String wanted = type == double.class ? "a number" : "a whole number";
            throw new BadInputException(key + " must be " + wanted + ", not '" + text + "'", e);
        }
        throw new IllegalArgumentException("the setting " + key + " has the unsupported type " + type.getName());
    }

    private static Object choose(String key, String text, Object[] choices) {
        for (Object choice : choices) {
            if (spelling(choice).equals(spelling(text))) return choice;
        }
        String listed = Arrays.stream(choices).map(Settings::spelling).collect(Collectors.joining(", "));
        throw new BadInputException(key + " must be one of " + listed + ", not '" + text + "'");
    }

    /** How users spell an enum constant: lower case, with dashes for underscores. */
    public static String spelling(Object choice) {
        String name = choice instanceof Enum<?> constant ? constant.name() : choice.toString();
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
