package sinew.recording.file;

import static sinew.core.store.JsonForms.field;
import static sinew.core.store.JsonForms.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import sinew.api.Signal;
import sinew.core.bundle.JarRef;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.signal.ChannelSelection;
import sinew.core.store.JsonForms;
import sinew.core.store.ModelJson;

/** The stored form of a {@link Snapshot}. Bad channels have the device's numbers, as users know them. */
record SnapshotJson(ModelJson.TableStore tables) {
    JsonObject of(Snapshot snapshot) {
        int[] selected = snapshot.selected();
        List<Integer> bad =
                snapshot.silenced().stream().map(c -> selected[c] + 1).sorted().toList();
        JsonObject json = new JsonObject();
        json.addProperty("description", snapshot.description());
        json.addProperty("firstFrame", snapshot.firstFrame());
        json.addProperty("device", snapshot.device());
        json.add("signal", JsonForms.of(snapshot.whole()));
        json.addProperty("channels", snapshot.channels().toString());
        if (!snapshot.channels().auxiliary().isEmpty())
            json.addProperty("auxiliary", snapshot.channels().auxiliaryText());
        json.add("badChannels", JsonForms.array(bad, JsonPrimitive::new));
        json.addProperty("adapting", snapshot.adapting());
        json.add("bundles", JsonForms.array(snapshot.jars(), SnapshotJson::of));
        JsonObject joints = new JsonObject();
        snapshot.joints().forEach(joints::addProperty);
        json.add("joints", joints);
        json.addProperty("grip", snapshot.grip());
        json.add(
                "grips",
                JsonForms.array(snapshot.model().pipeline().prosthesis().grips(), JsonPrimitive::new));
        json.add("model", new ModelJson(tables).of(snapshot.model()));
        snapshot.controllerMemory()
                .ifPresent(memory -> json.addProperty("controllerMemory", tables.put(new double[][] {memory})));
        snapshot.warmUp().ifPresent(warmUp -> {
            json.addProperty("warmUp", tables.put(warmUp.frames()));
            json.add("warmUpGaps", JsonForms.array(warmUp.gaps(), JsonPrimitive::new));
            if (warmUp.auxiliary().streams().isEmpty()) return;
            json.add("streams", JsonForms.array(warmUp.auxiliary().streams(), JsonForms::of));
            json.addProperty("warmUpAuxiliary", tables.put(warmUp.auxiliary().rows()));
        });
        return json;
    }

    Snapshot snapshot(JsonObject json) {
        Signal whole = JsonForms.signal(field(json, "signal"));
        ChannelSelection channels = ChannelSelection.parse(text(json, "channels"))
                .withAuxiliary(
                        json.has("auxiliary") ? ChannelSelection.parseAuxiliary(text(json, "auxiliary")) : List.of());
        List<Integer> selected =
                Arrays.stream(channels.indices(whole.channels())).boxed().toList();
        Snapshot snapshot = new Snapshot(
                field(json, Schema.SAMPLE).getAsLong(),
                field(json, "firstFrame").getAsLong(),
                text(json, "description"),
                text(json, "device"),
                whole,
                channels,
                JsonForms.list(field(json, "badChannels"), JsonElement::getAsInt).stream()
                        .map(number -> selected.indexOf(number - 1))
                        .collect(Collectors.toUnmodifiableSet()),
                field(json, "adapting").getAsBoolean(),
                JsonForms.list(field(json, "bundles"), SnapshotJson::jar),
                JsonForms.positions(field(json, "joints")),
                text(json, "grip"),
                new ModelJson(tables).model(field(json, "model").getAsJsonObject()),
                Optional.ofNullable(json.get("warmUp"))
                        .map(table -> new WarmUp(
                                tables.get(table.getAsLong()),
                                JsonForms.list(field(json, "warmUpGaps"), JsonElement::getAsInt),
                                auxiliary(json))),
                Optional.ofNullable(json.get("controllerMemory")).map(table -> tables.get(table.getAsLong())[0]));
        boolean ragged = snapshot.warmUp().stream()
                .flatMap(warmUp -> Arrays.stream(warmUp.frames()))
                .anyMatch(frame -> frame.length != whole.channels());
        if (ragged
                || snapshot.firstFrame() < 0
                || snapshot.silenced().contains(-1)
                || selected.size() != snapshot.model().signal().channels()) {
            throw new JsonParseException("its pipeline does not fit its signal");
        }
        return snapshot;
    }

    private AuxiliaryTable auxiliary(JsonObject json) {
        if (!json.has("streams")) return AuxiliaryTable.NONE;
        AuxiliaryTable table = new AuxiliaryTable(
                JsonForms.streams(json),
                tables.get(field(json, "warmUpAuxiliary").getAsLong()));
        int width = table.columns().size();
        if (Arrays.stream(table.rows()).anyMatch(row -> row.length != width))
            throw new JsonParseException("its auxiliary streams are ragged");
        return table;
    }

    private static JsonObject of(JarRef jar) {
        JsonObject json = new JsonObject();
        json.addProperty("name", jar.symbolicName());
        json.addProperty("version", jar.version());
        json.addProperty("sha256", jar.sha256());
        return json;
    }

    private static JarRef jar(JsonElement json) {
        return new JarRef(text(json, "name"), text(json, "version"), text(json, "sha256"));
    }
}
