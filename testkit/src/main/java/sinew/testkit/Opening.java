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
        if (settings.values().isEmpty()) {
            throw Verdict.skipped("a device or an output is opened only with settings that you give");
        }
        // Metatype's annotations are gone at run time, but the type that declares the settings is usually nested.
        List<String> defaulted = Arrays.stream(service.getClass().getDeclaredClasses())
                .filter(Class::isAnnotation)
                .flatMap(config -> Arrays.stream(config.getDeclaredMethods()))
                .filter(element -> element.getDefaultValue() != null && !"".equals(element.getDefaultValue()))
                .map(Method::getName)
                .filter(key -> ADDRESSES.contains(key) && !settings.values().containsKey(key))
                .sorted()
                .toList();
        if (!defaulted.isEmpty()) {
            throw Verdict.skipped("it is not opened at a default address; set " + String.join(" and ", defaulted));
        }
    }
}
