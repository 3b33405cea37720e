package sinew.testkit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.Layout;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.activity.ActivityFactory;
import sinew.api.controller.ControllerFactory;
import sinew.api.dataset.PublicDataset;
import sinew.api.device.DeviceFactory;
import sinew.api.feature.FeatureFactory;
import sinew.api.filter.FilterFactory;
import sinew.api.format.Format;
import sinew.api.learner.LearnerFactory;
import sinew.api.method.Method;
import sinew.api.output.OutputFactory;

/**
 * What Sinew expects of a plug-in, as a list of named checks. It needs no test framework. With JUnit 5:
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return DynamicTest.stream(Contract.of(new MyFilter()).checks().stream(), Check::name, Check::verify);
 * }
 * }</pre>
 *
 * <p>Stages of the pipeline are tried on several signals. A stage may refuse some with a
 * {@link sinew.api.BadInputException}, but not all. A contract is immutable.
 */
public final class Contract {
    private static final List<Signal> USUAL_SIGNALS = List.of(
            Signal.of(8, 1000, Signal.MICROVOLTS),
            Signal.of(8, 200),
            Signal.of(1, 1000),
            new Signal(64, 2000, Signal.MICROVOLTS, Layout.grid(8, 8)));

    private final Object service;
    private final Settings settings;
    private final List<Signal> signals;
    private final Optional<Path> sample;
    private final boolean selfContained;
    private final Duration limit;

    private Contract(
            Object service,
            Settings settings,
            List<Signal> signals,
            Optional<Path> sample,
            boolean selfContained,
            Duration limit) {
        this.service = service;
        this.settings = settings;
        this.signals = signals;
        this.sample = sample;
        this.selfContained = selfContained;
        this.limit = limit;
    }

    /** The contract of each plug-in kind whose service interface this object implements. */
    public static Contract of(Object service) {
        return new Contract(service, Settings.NONE, USUAL_SIGNALS, Optional.empty(), false, Duration.ofSeconds(30));
    }

    /**
     * The settings to check the plug-in with. A device or an output is opened only if there are some, and if they
     * include each of {@code listen}, {@code host}, {@code port} and {@code address} for which it has a default. An output
     * is sent decisions, so a real hand may move.
     */
    public Contract withSettings(Settings settings) {
        return new Contract(service, settings, signals, sample, selfContained, limit);
    }

    /** Says that this device or output reaches no hardware and no network, so that it may be opened as it is. */
    public Contract selfContained() {
        return new Contract(service, settings, signals, sample, true, limit);
    }

    /** The signals to try, in place of 1, 8 and 64 channels at rates from 200 to 2000 Hz. */
    public Contract withSignals(Signal... signals) {
        if (signals.length == 0) throw new IllegalArgumentException("give at least one signal");
        return new Contract(service, settings, List.of(signals), sample, selfContained, limit);
    }

    /** A small file for a format to read, which one that cannot write needs. The checks work on copies. */
    public Contract withSample(Path file) {
        return new Contract(service, settings, signals, Optional.of(file), selfContained, limit);
    }

    /** How long each check may take; 30 seconds unless set. */
    public Contract withTimeLimit(Duration limit) {
        return new Contract(service, settings, signals, sample, selfContained, limit);
    }

    /**
     * The checks, none of which has run yet. Run them one at a time.
     *
     * @throws IllegalArgumentException if the service is of no plug-in kind
     */
    public List<Check> checks() {
        Suite suite = new Suite(settings, signals, limit);
        Opening opening = new Opening(service, settings, selfContained);
        as(FilterFactory.class, factory -> new FilterChecks(factory, suite).addAll());
        as(FeatureFactory.class, factory -> new FeatureChecks(factory, suite).addAll());
        as(ActivityFactory.class, factory -> new ActivityChecks(factory, suite).addAll());
        as(LearnerFactory.class, factory -> new LearnerChecks(factory, suite).addAll());
        as(ControllerFactory.class, factory -> new ControllerChecks(factory, suite).addAll());
        as(Method.class, method -> new MethodChecks(method, suite).addAll());
        as(PublicDataset.class, dataset -> new DatasetChecks(dataset, suite).addAll());
        as(DeviceFactory.class, factory -> new DeviceChecks(factory, opening, suite).addAll());
        as(OutputFactory.class, factory -> new OutputChecks(factory, opening, suite).addAll());
        as(Format.class, format -> new FormatChecks(format, sample, suite).addAll());
        if (suite.checks().isEmpty()) {
            throw new IllegalArgumentException(service.getClass().getName() + " is not the service of a plug-in");
        }
        return suite.checks();
    }

    private <T> void as(Class<T> kind, Consumer<T> action) {
        if (kind.isInstance(service)) action.accept(kind.cast(service));
    }
}
