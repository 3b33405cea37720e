package sinew.learner.forest;

/** Which forests vote after an update. */
enum Transfer {
    NONE(false, false, false),
    SER(true, false, false),
    STRUT(false, true, false),
    MIX(true, true, false),
    SER_TARGET(true, false, true),
    STRUT_TARGET(false, true, true),
    MIX_TARGET(true, true, true);

    final boolean ser;
    final boolean strut;
    final boolean target;

    Transfer(boolean ser, boolean strut, boolean target) {
        this.ser = ser;
        this.strut = strut;
        this.target = target;
    }
}
