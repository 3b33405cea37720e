package sinew.study;

import java.util.concurrent.Callable;

/**
 * A subcommand of {@code sinew study}: a picocli command with arguments of its own, which any bundle registers as a
 * service with its name in the property {@link #NAME}. It mixes in {@link ReportOptions}, and returns the exit status:
 *
 * <pre>{@code
 * public Integer call() throws IOException {
 *     ReportOptions.Destination destination = output.claim(inputFiles);
 *     destination.publish(measure()); // a sinew.report.Report
 *     return Outcome.DONE;
 * }
 * }</pre>
 */
public interface Study extends Callable<Integer> {
    /** Goes before the name: {@code @Component(service = Study.class, property = Study.NAME + "delta")}. */
    String NAME = "sinew.study=";
}
