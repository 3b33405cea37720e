package sinew.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import sinew.api.BadInputException;
import sinew.core.plugin.PluginFailure;

/** A model on disk: a zip of {@code model.json} and {@code tables.bin}, which holds the {@link Tables} in order. */
public final class ModelFile {
    /** Version 2 has the files that its stages name. A model with none is written as version 1, for earlier releases. */
    public static final int VERSION = 2;

    private static final String FORMAT = "sinew-model";
    private static final String DESCRIPTION = "model.json";
    private static final String TABLES = "tables.bin";
    private static final int LARGEST_DESCRIPTION = 256 << 20;

    private ModelFile() {}

    /** Writes the file whole or not at all. It replaces an earlier model, but no other kind of file. */
    public static void save(SavedModel model, Path file) throws IOException {
        requireReplaceable(file);
        DurableFiles.replace(file, out -> write(model, out));
    }

    /** Refuses a path that {@link #save} would refuse, so that a long fit need not be wasted. */
    public static void requireReplaceable(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) throw new BadInputException(file + " is a folder: name a file");
        if (!Files.isDirectory(folder)) throw new BadInputException("there is no folder " + folder);
        if (!Files.exists(file) || Files.size(file) == 0) return;
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            if (nextIs(zip, DESCRIPTION)) return;
        }
        throw new BadInputException(
                file + " exists and is not a Sinew model, so it is left alone: choose another name");
    }

    public static SavedModel load(Path file) throws IOException {
        if (!Files.isRegularFile(file)) throw new BadInputException("there is no model file " + file);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return read(in, file.toString());
        }
    }

    /** Leaves the stream open. */
    public static void write(SavedModel model, OutputStream out) throws IOException {
        ListTableStore tables = new ListTableStore(new ArrayList<>());
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", model.pipeline().files().isEmpty() ? 1 : VERSION);
        new ModelJson(tables).of(model).asMap().forEach(json::add);
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(entry(DESCRIPTION));
        zip.write(new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(json)
                .getBytes(UTF_8));
        zip.putNextEntry(entry(TABLES));
        DataOutputStream data = new DataOutputStream(new BufferedOutputStream(zip, 1 << 16));
        data.writeInt(tables.tables().size());
        for (double[][] table : tables.tables()) Tables.write(table, data);
        data.flush();
        zip.finish();
    }

    /** Reads a model, and uses {@code name} in what it says of a bad one. */
    public static SavedModel read(InputStream in, String name) {
        ZipInputStream zip = new ZipInputStream(in);
        try {
            if (!nextIs(zip, DESCRIPTION)) throw new BadInputException("it is not a Sinew model");
            JsonObject json = JsonParser.parseString(new String(zip.readNBytes(LARGEST_DESCRIPTION), UTF_8))
                    .getAsJsonObject();
            int version = JsonForms.field(json, "version").getAsInt();
            if (version > VERSION) {
                throw new BadInputException("it is a model of format version " + version
                        + ", and this Sinew reads up to " + VERSION + ": use a newer Sinew");
            }
            return new ModelJson(readTables(zip)).model(json);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(name + " is a damaged or truncated model: " + PluginFailure.describe(e), e);
        }
    }

    private static ListTableStore readTables(ZipInputStream zip) throws IOException {
        if (!nextIs(zip, TABLES)) throw new IOException(TABLES + " is missing");
        DataInputStream data = new DataInputStream(new BufferedInputStream(zip, 1 << 16));
        List<double[][]> tables = new ArrayList<>();
        for (int remaining = data.readInt(); remaining > 0; remaining--) tables.add(Tables.read(data));
        // Reading to the entry's end makes the zip verify its checksum.
        zip.closeEntry();
        return new ListTableStore(tables);
    }

    private static boolean nextIs(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        return entry != null && entry.getName().equals(name);
    }

    /** A fixed date makes the same model the same bytes. */
    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        return entry;
    }
}
