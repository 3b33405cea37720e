package sinew.testkit;

import static sinew.testkit.Outcomes.fails;
import static sinew.testkit.Outcomes.keeps;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sinew.api.dataset.PublicDataset;

class DatasetChecksTest {
    private record Described(String pattern, Map<String, String> options, String licence, Map<String, String> hashes)
            implements PublicDataset {
        @Override
        public URI archive() {
            return URI.create("http://127.0.0.1/a.zip");
        }

        @Override
        public int subjects() {
            return 1;
        }

        @Override
        public String citation() {
            return "a paper";
        }
    }

    @Test
    void brokenDescriptionsAreCaught() throws InterruptedException {
        keeps(Contract.of(new Described("{label}.csv", Map.of("rate", "200"), "MIT", Map.of(".*", "0".repeat(64)))));
        fails(new Described("../{label}.csv", Map.of(), "MIT", Map.of()), "where", "inside the archive");
        fails(new Described("{label}.csv", Map.of("filter", "none"), "MIT", Map.of()), "options", "filter is not");
        fails(new Described("{label}.csv", Map.of(), " ", Map.of()), "credits", "blank");
        fails(new Described("{label}.csv", Map.of(), "MIT", Map.of(".*", "abc")), "hashes", "no SHA-256");
    }
}
