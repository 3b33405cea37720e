package sinew.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the help says of commands, as JSON. The manual's reference is made from it. */
public final class CommandJson {
    private CommandJson() {}

    public static JsonArray of(Collection<CommandLine> commands) {
        JsonArray all = new JsonArray();
        commands.stream()
                .map(CommandLine::getCommandSpec)
                .filter(command -> !command.usageMessage().hidden())
                .forEach(command -> all.add(of(command)));
        return all;
    }

    public static JsonObject of(CommandSpec command) {
        JsonArray arguments = new JsonArray();
        for (ArgSpec argument : command.args()) {
            if (!argument.inherited() && !argument.hidden()) arguments.add(of(argument, command));
        }
        JsonObject json = new JsonObject();
        json.addProperty("name", command.name());
        json.addProperty("description", String.join(" ", command.usageMessage().description()));
        json.add("arguments", arguments);
        json.add("commands", of(command.subcommands().values()));
        return json;
    }

    private static JsonObject of(ArgSpec argument, CommandSpec command) {
        JsonObject json = new JsonObject();
        if (argument instanceof OptionSpec option) json.addProperty("option", option.longestName());
        if (argument.arity().max() > 0) json.addProperty("value", argument.paramLabel());
        json.addProperty("arity", argument.arity().toString());
        json.addProperty("required", argument.required());
        json.addProperty("description", String.join(" ", argument.description()));
        groupOf(argument, command).ifPresent(group -> json.addProperty("group", group));
        return json;
    }

    /** The innermost mixin that has the argument. */
    private static Optional<String> groupOf(ArgSpec argument, CommandSpec command) {
        return command.mixins().values().stream()
                .filter(mixin -> mixin.args().contains(argument))
                .findFirst()
                .map(mixin -> groupOf(argument, mixin)
                        .orElse(mixin.userObject().getClass().getSimpleName()));
    }
}
