package sinew.testkit;

import static sinew.testkit.Outcome.Status.PASSED;
import static sinew.testkit.Outcome.Status.SKIPPED;
import static sinew.testkit.Outcomes.expect;
import static sinew.testkit.Outcomes.fails;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;
import sinew.api.format.Format;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;

class FormatsTest {
    private enum Flaw {
        NONE,
        READ_ONLY,
        DOTTED,
        GREEDY,
        LOSSY,
        CONSUMES_INPUT,
        TRUSTS_LENGTH
    }

    /** Three channels of doubles. */
    private record Raw(Flaw flaw) implements Format {
        @Override
        public List<String> extensions() {
            return List.of(flaw == Flaw.DOTTED ? ".raw" : "raw");
        }

        @Override
        public Match match(byte[] head) {
            return flaw == Flaw.GREEDY ? Match.EXACT : Match.POSSIBLE;
        }

        @Override
        public Recording open(Source source, ReadOptions options) throws IOException {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(source.file()));
            if (flaw == Flaw.CONSUMES_INPUT) Files.write(source.file(), new byte[0]);
            if (flaw != Flaw.TRUSTS_LENGTH && bytes.limit() % 24 != 0) throw new BadInputException("it is truncated");
            return new Recording() {
                @Override
                public Header header() {
                    return new Header(List.of("", "", ""), OptionalDouble.empty(), "", false, List.of());
                }

                @Override
                public boolean next(double[] frame) {
                    if (!bytes.hasRemaining()) return false;
                    for (int c = 0; c < frame.length; c++) frame[c] = bytes.getDouble();
                    return true;
                }

                @Override
                public void close() {}
            };
        }

        @Override
        public void write(Recording recording, Path file) throws IOException {
            if (flaw == Flaw.READ_ONLY) Format.super.write(recording, file);
            try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
                for (double[] frame = new double[3]; recording.next(frame); ) {
                    for (double value : frame) out.writeDouble(flaw == Flaw.LOSSY ? (byte) value : value);
                }
            }
        }
    }

    @Test
    void aSoundFormatPassesEveryCheck() throws InterruptedException {
        Contract contract = Contract.of(new Raw(Flaw.NONE));
        for (Check check : contract.checks()) expect(PASSED, contract, check.name(), "");
    }

    @Test
    void aFormatThatOnlyReadsNeedsASample(@TempDir Path folder) throws Exception {
        Contract contract = Contract.of(new Raw(Flaw.READ_ONLY));
        expect(SKIPPED, contract, "recognises", "sample");
        expect(PASSED, contract.withSample(Files.write(folder.resolve("a.raw"), new byte[48])), "recognises", "");
    }

    @Test
    void eachFlawIsCaught() throws InterruptedException {
        fails(new Raw(Flaw.DOTTED), "extensions", ".raw");
        fails(new Raw(Flaw.GREEDY), "not sure", "EXACT");
        fails(new Raw(Flaw.LOSSY), "wrote", "other values");
        fails(new Raw(Flaw.CONSUMES_INPUT), "recognises", "second reading");
        fails(new Raw(Flaw.TRUSTS_LENGTH), "damaged", "BufferUnderflow");
    }
}
