package sinew.study.forest;

/**
 * One kind of source, and so one section of the report.
 *
 * @param name as it stands in a sentence, and in the results
 * @param id begins the keys of its figures and tables
 */
record Part(String name, String id) {
    static final Part SESSIONS = new Part("between sessions", "sessions");
    static final Part SUBJECTS = new Part("between subjects", "subjects");
    static final Part BOTH = new Part("from own sessions and other subjects", "both");
    static final Part ALONE = new Part("without a source", "alone");

    String heading() {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
