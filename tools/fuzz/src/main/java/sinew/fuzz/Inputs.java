package sinew.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * A fuzzer's input is one run of bytes, and some formats have several files. So an input may be parts, each after a line
 * with its name. They are left unpacked, since damage to a zip would only ever meet its checksum.
 */
public final class Inputs {
    private static final String MARK = "\n@@";
    private static final String NAME = "[\\w\\[][\\w\\[\\]./-]{0,60}";

    private Inputs() {}

    /** Takes the corpus's folder and then examples, which it puts there as inputs. */
    public static void main(String[] arguments) throws IOException {
        for (int i = 1; i < arguments.length; i++) {
            Path example = Path.of(arguments[i]);
            Files.write(Path.of(arguments[0], "example-" + example.getFileName()), of(example));
        }
    }

    private static byte[] of(Path example) throws IOException {
        var parts = new StringBuilder();
        if (example.toString().endsWith(".hea")) {
            String header = Files.readString(example, ISO_8859_1);
            parts.append(part("input.hea", Files.readAllBytes(example)));
            for (String word :
                    header.lines().map(line -> line.split(" ", 2)[0]).distinct().toList()) {
                for (String name : new String[] {word, word + ".hea"}) {
                    Path named = example.resolveSibling(name);
                    if (Files.isRegularFile(named) && !named.equals(example))
                        parts.append(part(name, Files.readAllBytes(named)));
                }
            }
        }
        try (var zip = new ZipInputStream(Files.newInputStream(example))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.getName().contains("theme")) parts.append(part(entry.getName(), zip.readAllBytes()));
            }
        }
        return parts.isEmpty() ? Files.readAllBytes(example) : parts.toString().getBytes(ISO_8859_1);
    }

    private static String part(String name, byte[] bytes) {
        return MARK + name + "\n" + new String(bytes, ISO_8859_1);
    }

    static Map<String, byte[]> parts(byte[] input) {
        Map<String, byte[]> parts = new TreeMap<>();
        for (String part : new String(input, ISO_8859_1).split(MARK, -1)) {
            String[] named = part.split("\n", 2);
            if (named.length == 2 && named[0].matches(NAME)) parts.put(named[0], named[1].getBytes(ISO_8859_1));
        }
        return parts;
    }
}
