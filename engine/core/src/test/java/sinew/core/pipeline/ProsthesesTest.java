package sinew.core.pipeline;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.LimbMotion;
import sinew.api.Motion;
import sinew.core.status.StatusJson;
import sinew.core.testing.ToySession;

class ProsthesesTest {
    private static final String ELBOW = "{'id': 'elbow', 'towards0': 'straighten', 'towards1': 'bend', 'neutral': 0.5}";

    @TempDir
    Path folder;

    private Limb read(String json) throws IOException {
        Files.writeString(
                folder.resolve("mine.json"), json.replace('\'', '"').replace("ELBOW", ELBOW.replace('\'', '"')));
        return Prostheses.parse(Prostheses.resolve("mine.json", folder));
    }

    @Test
    void theLeastDescriptionAddsAJointAndItsMotionsToTheThree() throws IOException {
        Limb limb = read("\uFEFF{'joints': [ELBOW]}");

        assertThat(limb.name()).isEqualTo("mine");
        assertThat(limb.neutral().byId())
                .containsExactly(
                        entry("hand", 0.0), entry("flexion", 0.5), entry("rotation", 0.5), entry("elbow", 0.5));
        LimbMotion motion = limb.motion("Pinch + straighten").orElseThrow();
        assertThat(limb.axes()).map(motion::direction).containsExactly(1, 0, 0, -1);
        assertThat(motion.grip()).isEqualTo("pinch");
    }

    @Test
    void theOptionOutlivesTheFile() throws IOException {
        Limb limb = read("{'joints': [ELBOW, {'id': 'hand', 'max': 0.8}], 'grips': {'hook': {'elbow': 1}}}");
        String option = Prostheses.option(limb);
        Files.delete(folder.resolve("mine.json"));

        assertThat(Prostheses.parse(Prostheses.resolve(option, folder))).isEqualTo(limb);
        assertThat(limb.require("hand").max()).isEqualTo(0.8);
    }

    @Test
    void theDefaultMeansByEveryNameWhatItAlwaysHas() {
        for (String first : Motion.names()) {
            for (String name : List.of(first, first + "+open", "close+" + first + "+flex", first + "+", first + "x")) {
                assertThat(Prostheses.parse("default").motion(name).map(LimbMotion::basic))
                        .isEqualTo(Motion.named(name));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'joints': [ELBOW, ELBOW]} | joints[1].id repeats the joint 'elbow' of joints[0]
            {'joints': [{'id': 'Hand', 'towards0': 'a', 'towards1': 'b'}]} | joints[0].towards0 must be 'open'
            {'joints': [ELBOW, {'id': 'b', 'towards0': 'x', 'towards1': 'Bend', 'neutral': 0}]} | joints[1].towards1 repeats the motion 'Bend' of joints[0].towards1
            {'joints': [{'id': 'b', 'towards0': 'pinch', 'towards1': 'y', 'neutral': 0}]} | joints[0].towards0 repeats the motion 'pinch'
            {'joints': [{'id': 'confidence'}]} | joints[0].id 'confidence' is a column
            {'joints': [{'id': 'lostSamples'}]} | joints[0].id 'lostSamples' is a column
            {'joints': [{'id': '=1+1'}]} | joints[0].id must be a letter
            {'joints': [ELBOW], 'grips': {'hook': {'index': 1}}} | grips.hook.index is a joint that the description does not have
            {'joints': [ELBOW], 'grips': {'bend': {}}} | grips.bend repeats the motion
            {'joints': [ELBOW], 'grips': {'hook': {}, 'hook': {}}} | grips.hook is given twice
            {'joints': [{'id': 'b', 'towards0': 'x', 'towards1': 'y', 'neutral': 2}]} | joints[0].neutral must be a number from 0 to 1, not 2
            {'joints': [{'id': 'b', 'towards0': 'x', 'towards1': 'y'}]} | joints[0].neutral is missing
            {'joints': [{'id': 'b', 'nuetral': 0}]} | joints[0] has the unknown field 'nuetral'
            {'joints': [ELBOW,]} | is not valid JSON, at line 1
            {'joints': []} {} | is not valid JSON
            [] | must be an object
            """)
    void aFaultIsRefusedWithItsPlace(String json, String message) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("mine.json", message);
    }

    @Test
    void sixtyFourJointsAreTheMost() throws IOException {
        assertThat(read(withJoints(61)).axes()).hasSize(64);
        assertThatThrownBy(() -> read(withJoints(62))).hasMessageContainingAll("joints[61]", "at most 64");
    }

    private static String withJoints(int further) {
        return IntStream.range(0, further)
                .mapToObj(i -> "{'id': 'j#', 'towards0': 'down#', 'towards1': 'up#', 'neutral': 0}"
                        .replace("#", Integer.toString(i)))
                .collect(Collectors.joining(",", "{'joints': [", "]}"));
    }

    @Test
    void noFieldOfTheStatusCanBeAJoint() {
        for (String field : StatusJson.of(new ToySession().status()).keySet()) {
            assertThatThrownBy(() -> read("{'joints': [" + ELBOW.replace("elbow", field) + "]}"), field)
                    .isInstanceOf(BadInputException.class);
        }
    }
}
