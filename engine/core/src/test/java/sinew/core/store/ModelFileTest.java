package sinew.core.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;
import sinew.api.PlainData;
import sinew.api.Signal;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.training.SavedFit;
import sinew.core.training.Scaler;

class ModelFileTest {
    private static final double[][] FRAMES = {{1, -2}, {0.1, 1e-300}, {Math.PI, 4}};
    private static final double[][] WEIGHTS = {{1.0 / 3}, {2, -3}};

    @TempDir
    Path folder;

    private static SavedModel model() {
        Scaler scaler = new Scaler(new double[] {1, 2}, new double[] {0.5, 0});
        return new SavedModel(
                Signal.of(2, 1259.259, "uV"),
                PipelineSpec.of(
                        Map.of("filter", "none", "features", "rms+wl", "learner", "svm:c=10", "controller", "gesture")),
                List.of(new SavedModel.Origin("learner", "svm", "lab.svm", "1.2.3")),
                CalibrationSet.EMPTY.plus(List.of(List.of(Repetition.labelled("01 \"é\"", FRAMES, 1, 0, "a file")))),
                Adjustments.PLAIN.withGain("01 \"é\"", 1.5),
                Optional.of(new SavedFit(
                        List.of("01 \"é\"", "b"),
                        false,
                        scaler,
                        Optional.empty(),
                        PlainData.ofVersion(3).with("weights", WEIGHTS).with("kernel", "rbf"))),
                List.of("flexor", "extensor"));
    }

    private static byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFile.write(model(), out);
        return out.toByteArray();
    }

    @Test
    void aModelComesBackToTheLastBit() throws IOException {
        ModelFile.save(model(), folder.resolve("a.model"));
        assertThat(ModelFile.load(folder.resolve("a.model")))
                .usingRecursiveComparison()
                .isEqualTo(model());
    }

    @Test
    void aFileCutAnywhereInItsContentIsRefusedByName() throws IOException {
        byte[] whole = bytes();
        int directory = new String(whole, ISO_8859_1).indexOf("PK\u0001\u0002");
        assertThat(directory).isPositive();
        for (int length = 0; length < directory; length++) {
            InputStream cut = new ByteArrayInputStream(whole, 0, length);
            assertThatThrownBy(() -> ModelFile.read(cut, "cut.model"), "%d bytes", length)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("cut.model");
        }
    }

    @Test
    void aNewerVersionIsRefusedByItsNumber() throws IOException {
        Path file = folder.resolve("future.model");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("model.json"));
            zip.write("{\"format\": \"sinew-model\", \"version\": 99}".getBytes(UTF_8));
        }
        assertThatThrownBy(() -> ModelFile.load(file))
                .hasMessageContainingAll("future.model", "version 99", "newer Sinew");
    }

    @Test
    void savingLeavesAnotherKindOfFileAlone() throws IOException {
        Path recording = Files.writeString(folder.resolve("recording.csv"), "1,2\n");
        assertThatThrownBy(() -> ModelFile.save(model(), recording)).hasMessageContaining("not a Sinew model");
        assertThat(recording).hasContent("1,2");
    }
}
