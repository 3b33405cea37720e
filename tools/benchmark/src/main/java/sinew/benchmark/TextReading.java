package sinew.benchmark;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Opens a text file and reads all its samples. */
@State(Scope.Thread)
public class TextReading {
    @Param("samples.csv")
    public String file = "";

    private Tables tables;

    @Setup
    public void findFormats() throws IOException {
        tables = Tables.ofTextAndNpy();
    }

    @Benchmark
    public void read(Blackhole sink) {
        tables.scan(file, sink::consume);
    }
}
