package sinew.assessment.design;

import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import sinew.api.BadInputException;
import sinew.assessment.design.Mistakes.AtLine;

/**
 * A part of a YAML file, which is refused at its line if it has the wrong shape. Every scalar is taken as text.
 *
 * @param name what messages call it: its key, or such words as "a step"
 */
record YamlValue(String name, int line, Node node) {
    static YamlValue read(InputStream in, String name) {
        try {
            Node root = new Compose(LoadSettings.builder().build())
                    .composeInputStream(in)
                    .orElseThrow(() -> new AtLine(1, "the file is empty"));
            return new YamlValue(name, lineOf(root.getStartMark()), root);
        } catch (MarkedYamlEngineException e) {
            throw new AtLine(
                    lineOf(e.getProblemMark()),
                    "this is not valid YAML (" + e.getProblem() + "): indent with spaces, and put quotes around a"
                            + " text that has a colon");
        } catch (YamlEngineException e) {
            boolean encoding = e.getCause() instanceof CharacterCodingException;
            throw new BadInputException(
                    encoding ? "the file is not text in UTF-8: save it as that" : "this is not YAML: " + e.getMessage(),
                    e);
        } catch (StackOverflowError e) {
            throw new AtLine(1, "the file is nested too deeply");
        }
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }

    String text() {
        if (node instanceof ScalarNode scalar) return scalar.getValue().strip();
        throw refusal(name + " takes one value, and no list or further keys");
    }

    /** A list, or one text with commas. */
    List<String> texts() {
        if (node instanceof SequenceNode)
            return items("an item of " + name).stream().map(YamlValue::text).toList();
        return text().isEmpty()
                ? List.of()
                : Stream.of(text().split(",", -1)).map(String::strip).toList();
    }

    List<YamlValue> items(String itemName) {
        if (!(node instanceof SequenceNode list) || list.getValue().isEmpty()) {
            throw refusal(name + " needs a list, with '- ' before each item");
        }
        return list.getValue().stream()
                .map(item -> new YamlValue(itemName, lineOf(item.getStartMark()), item))
                .toList();
    }

    /** Its keys in order, with their values. A key with nothing after it has none. */
    Map<String, YamlValue> fields() {
        Map<String, YamlValue> fields = new LinkedHashMap<>();
        if (node instanceof ScalarNode && text().isEmpty()) return fields;
        if (!(node instanceof MappingNode map)) throw refusal(name + " needs lines of the form 'key: value'");
        for (NodeTuple pair : map.getValue()) {
            int keyLine = lineOf(pair.getKeyNode().getStartMark());
            String key = new YamlValue("a key", keyLine, pair.getKeyNode()).text();
            YamlValue earlier = fields.put(key, new YamlValue(key, keyLine, pair.getValueNode()));
            if (earlier != null) throw new AtLine(keyLine, key + " is given on line " + earlier.line + " already");
        }
        return fields;
    }

    AtLine refusal(String cause) {
        return new AtLine(line, cause);
    }
}
