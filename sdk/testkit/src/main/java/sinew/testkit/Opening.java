package sinew.testkit;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import sinew.api.BadInputException;
import sinew.api.Settings;

/** Opens a device or an output, but never at an address that the caller did not give. */
record Opening(Object service, Settings settings, boolean selfContained) {
    private static final Set<String> ADDRESSES = Set.of("listen", "host", "port", "address");

    <T> T open(Callable<T> create) throws Exception {
        if (!selfContained) requireAddressGiven();
        try {
            return create.call();
        } catch (BadInputException | IOException e) {
            throw Verdict.skipped("it could not be opened: " + e.getMessage());
        }
    }

    private void requireAddressGiven() {
        // Metatype's annotations are gone at run time, but the type that declares the settings is usually nested.
        List<String> lacking = Arrays.stream(service.getClass().getDeclaredClasses())
                .filter(Class::isAnnotation)
                .flatMap(config -> Arrays.stream(config.getDeclaredMethods()))
                .filter(Opening::mustBeGiven)
                .map(Method::getName)
                .filter(key -> !settings.values().containsKey(key))
                .sorted()
                .toList();
        if (!lacking.isEmpty())
            throw Verdict.skipped("it is not opened until you set " + String.join(" and ", lacking));
        if (settings.values().isEmpty()) throw Verdict.skipped("it is not opened until you give it a setting");
    }

    /** A setting without a default, or one whose default is an address. */
    private static boolean mustBeGiven(Method setting) {
        Object fallback = setting.getDefaultValue();
        return fallback == null || (ADDRESSES.contains(setting.getName()) && !"".equals(fallback));
    }
}
