package sinew.format.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs the parts of formats that are zips. */
public final class Zips {
    private Zips() {}

    /** In the order of their names. */
    public static byte[] of(Map<String, byte[]> parts) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The same, with one part replaced. */
    public static byte[] of(Map<String, byte[]> parts, String name, byte[] other) {
        Map<String, byte[]> changed = new TreeMap<>(parts);
        changed.put(name, other);
        return of(changed);
    }
}
