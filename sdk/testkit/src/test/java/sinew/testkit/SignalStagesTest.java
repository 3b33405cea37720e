package sinew.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.testkit.Outcome.Status.PASSED;
import static sinew.testkit.Outcome.Status.SKIPPED;
import static sinew.testkit.Outcome.Status.WARNED;
import static sinew.testkit.Outcomes.expect;
import static sinew.testkit.Outcomes.fails;
import static sinew.testkit.Outcomes.impatient;
import static sinew.testkit.Outcomes.keeps;
import static sinew.testkit.Outcomes.quick;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.TestAbortedException;
import sinew.api.BadInputException;
import sinew.api.PlainData;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.api.activity.ActivityDetector;
import sinew.api.activity.ActivityFactory;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.StreamFilter;
import sinew.api.filter.WindowFilter;
import sinew.api.method.Method;

class SignalStagesTest {
    @interface NeedsFile {
        String file();
    }

    private record Simple(List<String> names, BiConsumer<Window, double[]> body) implements Feature {
        @Override
        public void extract(Window window, double[] out) {
            body.accept(window, out);
        }
    }

    private static FeatureFactory feature(ToDoubleFunction<double[]> value) {
        return setup -> new Simple(List.of("x"), (window, out) -> out[0] = value.applyAsDouble(window.channel(0)));
    }

    /** Right on a window that stands alone, and wrong on one with a place in the stream. */
    private static Feature staleWhenSliding(Setup setup) {
        double[] kept = {0};
        return new Simple(List.of("x"), (window, out) -> {
            if (window.position() <= 0) kept[0] = window.frame(0)[0];
            out[0] = kept[0];
        });
    }

    private static FilterFactory filter(Supplier<StreamFilter> filter) {
        return setup -> filter.get();
    }

    /** Smooths the first channel. */
    private static class Smoother implements StreamFilter {
        double state;

        @Override
        public double settlingSeconds() {
            return 0.1;
        }

        @Override
        public void start(double[] frame) {
            state = frame[0];
        }

        @Override
        public void filter(double[] frame) {
            state += (frame[0] - state) / 2;
            frame[0] = state;
        }
    }

    private static class Threshold implements ActivityDetector {
        @Override
        public List<String> names() {
            return List.of("level");
        }

        @Override
        public void extract(Window window, double[] out) {
            out[0] = 0;
            for (double sample : window.channel(0)) out[0] += Math.abs(sample);
        }

        @Override
        public PlainData fit(double[][] measures) {
            double mean =
                    Arrays.stream(measures).mapToDouble(row -> row[0]).average().orElseThrow();
            return PlainData.ofVersion(1).with("mean", mean);
        }

        @Override
        public Predicate<double[]> gate(PlainData fitted) {
            return measures -> measures[0] > fitted.number("mean");
        }
    }

    @TestFactory
    Stream<DynamicTest> aSoundFilterPassesUnderJUnit() {
        return DynamicTest.stream(Contract.of(filter(Smoother::new)).checks().stream(), Check::name, Check::verify);
    }

    @Test
    void soundPluginsKeepTheirContracts() throws InterruptedException {
        keeps(Contract.of(feature(x -> x[0])));
        keeps(Contract.of((FilterFactory) setup -> (WindowFilter) channels -> channels[0][0] = 0));
        keeps(Contract.of((ActivityFactory) setup -> new Threshold()));
        keeps(Contract.of((Method) signal -> Map.of("window", "200", "features", "rms+ar:order=4", "scale", "none")));
    }

    @Test
    void brokenFeaturesAreCaught() throws InterruptedException {
        fails((FeatureFactory) setup -> new Simple(List.of("x", "x"), (window, out) -> {}), "name", "used twice");
        fails((FeatureFactory) setup -> new Simple(List.of("x"), (window, out) -> {}), "finite", "not written");
        fails((FeatureFactory) setup -> new Simple(List.of("x"), (window, out) -> out[1] = 0), "finite", "Bounds");
        fails(feature(x -> Math.log(Math.abs(x[0]))), "finite", "all zero");
        fails(feature(x -> x[0]++), "unchanged", "changed the window");
        AtomicInteger calls = new AtomicInteger();
        fails(feature(x -> calls.incrementAndGet()), "window alone", "windows before");
        fails(feature(x -> calls.incrementAndGet()), "same output", "differ");
        fails((FeatureFactory) SignalStagesTest::staleWhenSliding, "overlap", "earlier windows");
    }

    @Test
    void brokenFiltersAreCaught() throws InterruptedException {
        Smoother shared = new Smoother();
        fails(filter(() -> shared), "instances apart", "disturbs");
        FilterFactory neverStarts = filter(() -> new Smoother() {
            @Override
            public void start(double[] frame) {}
        });
        fails(neverStarts, "steady state", "transient");
        fails(neverStarts, "forgets", "earlier signal");
        FilterFactory neverSettles = filter(() -> new Smoother() {
            @Override
            public double settlingSeconds() {
                return Double.NaN;
            }
        });
        fails(neverSettles, "settling", "NaN");
        fails((FilterFactory) setup -> (WindowFilter) x -> x[0][0] /= x[0][1], "finite", "all zero");
    }

    @Test
    void brokenDetectorsAreCaught() throws InterruptedException {
        ActivityFactory broken = setup -> new Threshold() {
            @Override
            public Predicate<double[]> gate(PlainData fitted) {
                int inverse = 1 / (int) fitted.number("mean");
                return measures -> measures[0] > inverse;
            }
        };
        fails(broken, "contraction", "40 of as many quiet");
        fails(broken, "fits flat", "by zero");
    }

    @Test
    void brokenPresetsAreCaught() throws InterruptedException {
        fails((Method) signal -> Map.of("feature", "rms"), "options", "feature is not among");
        fails((Method) signal -> Map.of("window", "200ms"), "options", "200ms");
        Method eager = new Method() {
            @Override
            public Map<String, String> options(Signal signal) {
                throw new BadInputException("too slow");
            }

            @Override
            public int rank(Signal signal) {
                return 1;
            }
        };
        fails(eager, "ranks", "too slow");
    }

    @Test
    void allocationIsOnlyAWarning() throws InterruptedException {
        AtomicReference<double[]> escaped = new AtomicReference<>(new double[1]);
        expect(WARNED, impatient(quick(feature(x -> escaped.getAndSet(x.clone())[0]))), "allocate", "bytes a step");
    }

    @Test
    void aPluginMayRefuseSomeSignalsButNotAll() throws InterruptedException {
        FeatureFactory gridsOnly = setup -> {
            if (setup.signal().channels() < 64) throw new BadInputException("it needs a grid");
            return feature(x -> 0).create(setup);
        };
        expect(PASSED, Contract.of(gridsOnly), "finite", "");
        fails(gridsOnly, "finite", "it needs a grid");
    }

    @Test
    void aMissingSettingSkipsAndAFaultFailsTheTest() throws InterruptedException {
        FeatureFactory needy =
                setup -> new Simple(List.of(setup.settings().as(NeedsFile.class).file()), null);
        expect(SKIPPED, quick(needy), "finite", "file is required");
        assertThatThrownBy(quick(needy).checks().get(0)::verify).isInstanceOf(TestAbortedException.class);
        assertThatThrownBy(quick(feature(x -> x[x.length])).checks().get(1)::verify)
                .isInstanceOf(AssertionError.class)
                .hasCauseInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aHangIsAFailure() throws InterruptedException {
        FeatureFactory hangs = feature(x -> {
            while (!Thread.currentThread().isInterrupted()) LockSupport.park();
            return 0;
        });
        fails(quick(hangs).withTimeLimit(Duration.ofMillis(100)), "finite", "within 0.1 s");
    }
}
