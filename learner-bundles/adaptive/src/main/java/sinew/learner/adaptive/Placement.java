package sinew.learner.adaptive;

/**
 * How a band is put on, in whole electrodes.
 *
 * @param mirrored true if its electrodes run the other way around the arm, as when it is put on back to front
 * @param first the electrode that lies where the calibration's first did
 */
record Placement(boolean mirrored, int first) {
    static final Placement AS_CALIBRATED = new Placement(false, 0);

    /** The electrode that lies where this one did. */
    int source(int electrode, int electrodes) {
        return Math.floorMod(first + (mirrored ? -electrode : electrode), electrodes);
    }

    /** The one rearrangement that does this and then the next. */
    Placement then(Placement next, int electrodes) {
        return new Placement(mirrored != next.mirrored, source(next.first, electrodes));
    }
}
