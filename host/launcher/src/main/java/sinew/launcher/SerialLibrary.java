package sinew.launcher;

import com.fazecast.jSerialComm.SerialPort;
import java.nio.file.Path;

/** Sets jSerialComm up for every driver, whichever release it is from. */
final class SerialLibrary {
    private static final String TEMPORARY_FOLDER = "java.io.tmpdir";

    private SerialLibrary() {}

    /**
     * Call this before any bundle runs.
     *
     * @param privateFolder where the native library is unpacked. By itself, jSerialComm would load whatever anybody has
     *     put in a shared folder, and it has no setting for another
     * @param beforeClosingPorts run on a signal. jSerialComm closes every port then, and drivers have last words to send
     */
    static void prepare(Path privateFolder, Runnable beforeClosingPorts) {
        String usual = System.setProperty(TEMPORARY_FOLDER, privateFolder.toString());
        try {
            SerialPort.addShutdownHook(new Thread(beforeClosingPorts));
        } catch (LinkageError noNativeLibrary) {
            // Most commands open no port, and one that does will report this.
        } finally {
            System.setProperty(TEMPORARY_FOLDER, usual);
        }
    }
}
