package sinew.assessment.design;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The keys of one YAML mapping. A bad value is noted as a mistake and read as absent, so that reading goes on. */
final class Fields {
    private final YamlValue whole;
    private final Map<String, YamlValue> values;
    private final Mistakes mistakes;
    private final Set<String> known = new LinkedHashSet<>();

    Fields(YamlValue whole, Mistakes mistakes) {
        this.whole = whole;
        this.mistakes = mistakes;
        values = whole.fields();
    }

    Set<String> keys() {
        return values.keySet();
    }

    <T> Optional<T> optional(String key, Function<YamlValue, T> reader) {
        known.add(key);
        return Optional.ofNullable(values.get(key))
                .flatMap(value -> mistakes.attempt(value.line(), () -> reader.apply(value)));
    }

    <T> Optional<T> required(String key, Function<YamlValue, T> reader) {
        if (!values.containsKey(key)) mistakes.add(whole.line(), whole.name() + " needs '" + key + ":'");
        return optional(key, reader);
    }

    Optional<String> choice(String key, String... choices) {
        return optional(key, value -> {
            if (List.of(choices).contains(value.text())) return value.text();
            throw value.refusal(key + " takes " + String.join(" or ", choices) + ", not '" + value.text() + "'");
        });
    }

    Optional<Double> number(String key, int least, int most) {
        return optional(key, value -> within(value, "a number", "\\d+\\.?\\d*|\\.\\d+", least, most));
    }

    Optional<Integer> count(String key, int most) {
        return optional(key, value -> (int) within(value, "a whole number", "\\d+", 1, most));
    }

    private static double within(YamlValue value, String kind, String form, int least, int most) {
        double number = value.text().matches(form) ? Double.parseDouble(value.text()) : Double.NaN;
        if (number >= least && number <= most) return number;
        throw value.refusal(
                value.name() + " takes " + kind + " from " + least + " to " + most + ", not '" + value.text() + "'");
    }

    /** Notes each key that has not been asked for. */
    void refuseOthers() {
        values.forEach((key, value) -> {
            if (known.contains(key)) return;
            mistakes.add(value.line(), "there is no key '" + key + "' here; choose from " + String.join(", ", known));
        });
    }
}
