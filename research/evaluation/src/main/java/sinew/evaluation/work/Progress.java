package sinew.evaluation.work;

/** Where long work says how far it has come. It is called from several threads. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (title, done, total) -> {};

    void show(String title, int done, int total);
}
