package sinew.core.osgi;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.metatype.AD;
import org.apache.felix.metatype.Designate;
import org.apache.felix.metatype.MetaData;
import org.apache.felix.metatype.MetaDataReader;
import org.apache.felix.metatype.OCD;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.service.metatype.AttributeDefinition;
import sinew.api.Settings;
import sinew.core.plugin.Description;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Setting;

/** Reads a component's Metatype with Felix's own reader, since the standard service does not tell a range. */
final class MetatypeReader {
    private static final Pattern NAME_WITH_UNIT = Pattern.compile("(.*?)\\s*\\(([^()]*)\\)");

    private MetatypeReader() {}

    static Description describe(Bundle bundle, String component) {
        Enumeration<URL> files = bundle.findEntries("OSGI-INF/metatype", "*.xml", false);
        for (URL file : files == null ? List.<URL>of() : Collections.list(files)) {
            try {
                Optional<OCD> definition = designated(new MetaDataReader().parse(file), component);
                if (definition.isPresent()) return describe(definition.get());
            } catch (IOException e) {
                throw new PluginFailure("the Metatype of " + component + " cannot be read: " + e.getMessage());
            }
        }
        return Description.NONE;
    }

    private static Optional<OCD> designated(@Nullable MetaData data, String component) {
        if (data == null || data.getDesignates() == null) return Optional.empty();
        for (Object entry : data.getDesignates()) {
            Designate designate = (Designate) entry;
            if (component.equals(designate.getPid()) || component.equals(designate.getFactoryPid())) {
                return Optional.ofNullable((OCD) data.getObjectClassDefinitions()
                        .get(designate.getObject().getOcdRef()));
            }
        }
        return Optional.empty();
    }

    private static Description describe(OCD definition) {
        List<Setting> settings = new ArrayList<>();
        if (definition.getAttributeDefinitions() != null) {
            for (Object attribute : definition.getAttributeDefinitions().values())
                settings.add(setting((AD) attribute));
        }
        return new Description(Objects.requireNonNullElse(definition.getDescription(), ""), settings);
    }

    private static Setting setting(AD attribute) {
        String name = Objects.requireNonNullElse(attribute.getName(), attribute.getID());
        Matcher withUnit = NAME_WITH_UNIT.matcher(name);
        Setting.Type type = type(attribute);
        List<String> options = Arrays.stream(Objects.requireNonNullElse(attribute.getOptionValues(), new String[0]))
                .map(MetatypeReader::typed)
                .toList();
        Optional<String> fallback = Optional.ofNullable(attribute.getDefaultValue())
                .map(values -> String.join(",", values))
                .map(value -> options.isEmpty() ? value : typed(value))
                .map(value -> type == Setting.Type.NUMBER ? value.replaceFirst("\\.0$", "") : value);
        return new Setting(
                attribute.getID(),
                withUnit.matches() ? withUnit.group(1) : name,
                Objects.requireNonNullElse(attribute.getDescription(), ""),
                type,
                withUnit.matches() ? withUnit.group(2) : "",
                fallback,
                number(attribute.getMin()),
                number(attribute.getMax()),
                options);
    }

    /** The constant of an enum is typed in lower case; any other option stays as its author wrote it. */
    private static String typed(String option) {
        return option.matches("[A-Z][A-Z0-9_]*") ? Settings.spelling(option) : option;
    }

    private static Setting.Type type(AD attribute) {
        return switch (attribute.getType()) {
            case AttributeDefinition.BOOLEAN -> Setting.Type.BOOLEAN;
            case AttributeDefinition.INTEGER, AttributeDefinition.LONG -> Setting.Type.INTEGER;
            case AttributeDefinition.DOUBLE -> Setting.Type.NUMBER;
            default -> Setting.Type.TEXT;
        };
    }

    private static OptionalDouble number(@Nullable String text) {
        return text == null || text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
    }
}
