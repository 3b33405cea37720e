package sinew.format.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import sinew.api.BadInputException;
import sinew.api.format.Format;

/** Seeded damage to a file. */
public final class Mutations {
    private static final int HEADER_BYTES = 1200;
    private static final byte[] TELLING = {0, 1, 4, 8, -1, 127, -128, '9', '-', '.', ',', ';', '"', '\n', ' ', 'e'};

    private Mutations() {}

    /** Overwrites the file again and again with damaged copies. Each must give a result or a clear error. */
    public static void assertSurvives(Format format, Path file, int rounds) throws IOException {
        assertSurvives(format, file, Files.readAllBytes(file), UnaryOperator.identity(), rounds);
    }

    /** The same for one part of a zip, which is packed after the damage so that its checksum does not give it away. */
    public static void assertSurvives(Format format, Path file, byte[] clean, UnaryOperator<byte[]> pack, int rounds)
            throws IOException {
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            Files.write(file, pack.apply(mutate(clean, new Random(seed * 7919L))));
            try {
                Contents.match(format, file);
                Contents.read(format, file);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as("seed %d", seed).isNotBlank().doesNotContain("Exception", "java.");
                refused++;
            } catch (IOException | RuntimeException e) {
                throw new AssertionError("seed " + seed + " ended in " + e, e);
            }
        }
        assertThat(refused).as("damaged copies that were refused").isBetween(1, rounds - 1);
    }

    private static byte[] mutate(byte[] clean, Random random) {
        byte[] bytes = clean.clone();
        for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, HEADER_BYTES));
            int end = Math.min(bytes.length, at + 1 + random.nextInt(8));
            switch (random.nextInt(8)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> Arrays.fill(bytes, at, end, TELLING[random.nextInt(TELLING.length)]);
                case 2 -> {
                    System.arraycopy(bytes, end, bytes, at, bytes.length - end);
                    bytes = Arrays.copyOf(bytes, bytes.length - (end - at));
                }
                case 3, 4 -> bytes[at] = (byte) random.nextInt();
                default -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
            }
        }
        return bytes;
    }
}
