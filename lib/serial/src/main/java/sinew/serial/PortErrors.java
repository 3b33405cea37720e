package sinew.serial;

/** Why a port would not open, and what the user can do. */
enum PortErrors {
    MISSING("does not exist; plug the device in, and run `sinew devices` to list the ports"),
    BUSY("is busy; close the other program or Sinew session that is using it"),
    FORBIDDEN("may not be opened: permission denied; join the group that owns it"
            + " (on most Linux systems `sudo usermod -aG dialout $USER`) and log in again"),
    NOT_A_PORT("is not a serial port; run `sinew devices` to list the ports");

    private final String advice;

    PortErrors(String advice) {
        this.advice = advice;
    }

    String explain(String port) {
        return "the port " + port + " " + advice;
    }

    /** The message for one of jSerialComm's error codes, which are mostly the operating system's. */
    static String explain(String port, int code, boolean windows) {
        if (windows) return (code == 2 || code == 3 ? MISSING : BUSY).explain(port);
        return switch (code) {
            case 1, 13 -> FORBIDDEN.explain(port); // EPERM, EACCES
            // The path exists, so 2 is not ENOENT but jSerialComm's code for a port that this process holds.
            case 0, 2, 11, 16, 35 -> BUSY.explain(port); // EAGAIN, EBUSY, and EAGAIN on macOS
            case 6, 19 -> MISSING.explain(port); // ENXIO, ENODEV
            case 25 -> NOT_A_PORT.explain(port); // ENOTTY
            default -> "the port " + port + " would not open (error " + code + "); unplug the device and try again";
        };
    }
}
