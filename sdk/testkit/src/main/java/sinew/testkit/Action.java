package sinew.testkit;

/** Code that calls a plug-in, and so may throw anything. */
@FunctionalInterface
interface Action {
    void run() throws Exception;

    /** The same, given something to work on. */
    @FunctionalInterface
    interface On<T> {
        void run(T subject) throws Exception;
    }
}
