package sinew.assessment.design;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.assessment.design.Design.Written;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;

/** Reads a protocol. It finds the mistakes that need no session to be seen, and {@link DesignCheck} finds the rest. */
public final class ProtocolFile {
    private static final List<String> SHIPPED = List.of("tac");
    private static final String NAME = "[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _.+-]{0,63}";
    private static final int MOST_CONDITIONS = 12;

    private final String source;
    private final Path folder;
    private final Mistakes mistakes;
    private final StepReader reader;

    private ProtocolFile(String source, Path folder) {
        this.source = source;
        this.folder = folder;
        mistakes = new Mistakes(source);
        reader = new StepReader(mistakes);
    }

    /** A file goes before a shipped protocol of the same name. */
    public static Design read(String nameOrFile) throws IOException {
        Path file = Path.of(nameOrFile).toAbsolutePath();
        boolean onDisk = Files.exists(file) && !Files.isDirectory(file);
        if (!onDisk && !SHIPPED.contains(nameOrFile)) {
            throw new BadInputException("there is no protocol " + nameOrFile + ": name a file, or one that comes with"
                    + " Sinew (" + String.join(", ", SHIPPED) + ")");
        }
        try (InputStream in = onDisk
                ? Files.newInputStream(file)
                : ProtocolFile.class.getResourceAsStream("/protocols/" + nameOrFile + ".yaml")) {
            return read(in, nameOrFile, file.resolveSibling(""));
        }
    }

    public static Design read(InputStream in, String source, Path folder) {
        ProtocolFile file = new ProtocolFile(source, folder);
        Optional<Design> design = file.mistakes.attempt(1, () -> file.design(YamlValue.read(in, "the protocol")));
        file.mistakes.refuseIfAny();
        return design.orElseThrow();
    }

    private Design design(YamlValue whole) {
        Fields fields = new Fields(whole, mistakes);
        String name =
                fields.required("name", value -> name(value, value.text())).orElse("");
        Condition nothing = new Condition("", Map.of(), List.of(), folder, 1);
        Condition common =
                fields.optional("common", value -> condition(value, nothing)).orElse(nothing);
        Design design = new Design(
                source,
                name,
                fields.required("conditions", value -> conditions(value, common))
                        .orElse(List.of()),
                !fields.choice("order", "counterbalanced", "fixed").equals(Optional.of("fixed")),
                fields.choice("interleave", "true", "false").equals(Optional.of("true")),
                outsideBlocks(fields, "before"),
                fields.required("blocks", this::blocks).orElse(List.of()),
                outsideBlocks(fields, "between"),
                outsideBlocks(fields, "after"));
        fields.refuseOthers();
        long steps = design.blocks().stream()
                .mapToLong(block -> block.size() + design.between().size())
                .sum();
        if (steps * design.conditions().size() > StepReader.MOST_STEPS) {
            mistakes.add(whole.line(), "there are over " + StepReader.MOST_STEPS + " steps");
        }
        return design;
    }

    /** An accent may be stored in two ways, which must not make two experiments. */
    private static String name(YamlValue at, String typed) {
        String name = Normalizer.normalize(typed, Normalizer.Form.NFC);
        if (name.matches(NAME)) return name;
        throw at.refusal("'" + name + "' cannot be a name: use up to 64 letters and digits, with spaces or . _ + -");
    }

    private List<Condition> conditions(YamlValue map, Condition common) {
        Map<String, YamlValue> named = map.fields();
        if (named.isEmpty() || named.size() > MOST_CONDITIONS) {
            throw map.refusal("conditions needs 1 to " + MOST_CONDITIONS + " names, each with its pipeline options");
        }
        List<Condition> conditions = named.values().stream()
                .flatMap(value -> mistakes.attempt(value.line(), () -> condition(value, common)).stream())
                .toList();
        // These two outlast a condition, so one that left them out would depend on the order.
        for (String option : PipelineRequest.BESIDE_A_PRESET) {
            if (conditions.stream().noneMatch(condition -> condition.options().containsKey(option))) continue;
            conditions.stream()
                    .filter(condition -> !condition.options().containsKey(option))
                    .forEach(condition -> mistakes.add(
                            condition.line(),
                            condition.name() + " needs " + option + ", as another condition sets it"));
        }
        return conditions;
    }

    private Condition condition(YamlValue value, Condition common) {
        Fields fields = new Fields(value, mistakes);
        Map<String, String> options = new LinkedHashMap<>(common.options());
        Stream.concat(Stream.of(PipelineRequest.METHOD), PipelineSpec.OPTIONS.stream())
                .forEach(option ->
                        fields.optional(option, YamlValue::text).ifPresent(text -> options.put(option, text)));
        List<String> labels = fields.optional("labels", StepReader::labels).orElse(common.labels());
        fields.refuseOthers();
        return new Condition(name(value, value.name()), options, labels, folder, value.line());
    }

    private List<List<Written>> blocks(YamlValue list) {
        List<List<Written>> blocks = new ArrayList<>();
        for (YamlValue block : list.items("a block")) {
            mistakes.attempt(block.line(), () -> block(block)).ifPresent(blocks::addAll);
        }
        return blocks;
    }

    private List<List<Written>> block(YamlValue block) {
        Fields fields = new Fields(block, mistakes);
        List<Written> steps = fields.required("steps", reader::steps).orElse(List.of());
        int repeats = StepReader.repeats(fields);
        fields.refuseOthers();
        return Collections.nCopies(repeats, steps);
    }

    private List<Written> outsideBlocks(Fields fields, String key) {
        List<Written> steps = fields.optional(key, reader::steps).orElse(List.of());
        for (Written written : steps) {
            if (written.step() instanceof ProtocolStep.Test || written.step() instanceof ProtocolStep.Practise) {
                mistakes.add(
                        written.line(), "a test or a practice needs a condition: move it from " + key + " to blocks");
            }
        }
        return steps;
    }
}
