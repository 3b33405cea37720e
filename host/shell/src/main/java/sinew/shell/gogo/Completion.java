package sinew.shell.gogo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.core.pipeline.Prostheses;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.session.Session;
import sinew.shell.ShellCommand;
import sinew.shell.commands.UseCommand;

/** What Tab offers. Where it offers nothing, the terminal completes file names. */
record Completion(Session session, Map<String, ShellCommand> commands) {
    List<String> of(String line) {
        List<String> words = List.of(line.stripLeading().split("\\s+", -1));
        String partial = words.get(words.size() - 1);
        return candidates(words, partial)
                .filter(word -> word.startsWith(partial))
                .distinct()
                .toList();
    }

    private Stream<String> candidates(List<String> words, String partial) {
        String name = words.get(0);
        int position = words.size() - 1;
        if (position == 0 || name.equals("help")) {
            return Stream.of(commands.keySet(), Help.FELIX_COMMANDS, List.of("help"))
                    .flatMap(names -> names.stream());
        }
        ShellCommand command = commands.get(name);
        if (command != null && partial.startsWith("-"))
            return Help.parserOf(command).getCommandSpec().optionsMap().keySet().stream();
        return switch (name) {
            case "use" -> position % 2 == 1 ? UseCommand.KINDS.stream() : specs(words.get(position - 1), partial);
            case "shadow" -> specs(Kind.LEARNER.toString(), partial);
            case "drop" ->
                position == 1
                        ? Stream.of("output")
                        : session.configuration().outputs().stream().map(Spec::id);
            case "calibrate", "cue" ->
                position == 1 ? Stream.concat(labels(), limb().motionNames().stream()) : Stream.empty();
            case "map" -> position == 1 ? labels() : limb().motionNames().stream();
            case "don", "forget", "gain" -> labels();
            case "limit" -> limb().axes().stream().map(Axis::id);
            default -> command == null ? Stream.empty() : ownCandidates(command, position);
        };
    }

    private static Stream<String> ownCandidates(ShellCommand command, int position) {
        List<String> offered = new ArrayList<>();
        Help.parserOf(command).getCommandSpec().positionalParameters().stream()
                .filter(parameter ->
                        parameter.index().contains(position - 1) && parameter.completionCandidates() != null)
                .forEach(parameter -> parameter.completionCandidates().forEach(offered::add));
        return offered.stream();
    }

    private Limb limb() {
        return session.configuration().pipeline().prosthesis();
    }

    private Stream<String> labels() {
        return session.labels().stream();
    }

    /** Ids, and after a colon the keys of the one that was typed. */
    private Stream<String> specs(String kindName, String partial) {
        if (kindName.equals(Prostheses.OPTION)) return Prostheses.SHIPPED.stream();
        if (kindName.equals("scale")) return Stream.of("none", "minmax", "standard", "auto");
        String chain = partial.substring(0, partial.lastIndexOf('+') + 1);
        String last = partial.substring(chain.length());
        String stem = partial.substring(0, Math.max(partial.lastIndexOf(':'), partial.lastIndexOf(',')) + 1);
        return session.catalog().all().stream()
                .filter(plugin -> plugin.kind().toString().equals(kindName))
                .flatMap(plugin -> last.startsWith(plugin.id() + ":")
                        ? plugin.description().settings().stream().map(setting -> stem + setting.key() + "=")
                        : Stream.of(chain + plugin.id()));
    }
}
