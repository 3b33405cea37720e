package sinew.device.sessantaquattro;

/** How inputs become channels, in the order of the command word's codes. */
public enum Mode {
    MONOPOLAR,
    /** Pairs of inputs, through the AD8x1 adapter. */
    BIPOLAR,
    /** Neighbours within each group of 32. */
    DIFFERENTIAL;

    int inputsPerChannel() {
        return this == BIPOLAR ? 2 : 1;
    }
}
