package sinew.device.ads1298.chip;

import java.io.IOException;
import java.util.function.Consumer;

/**
 * A board's firmware, which carries the chip's registers and frames over a serial line. This is all that a new board
 * must implement. One thread calls it at a time, every wait has a time limit, and messages are for the user.
 *
 * <p>To add a board:
 *
 * <ol>
 *   <li>Implement this in a package beside {@code hackeeg}. Read from the {@code Line}, which never blocks, and call
 *       the {@code Pause} between reads, so that closing ends every wait.
 *   <li>In {@link #stream}, pass on the chip's bytes untouched, and report the gaps that your framing shows.
 *   <li>Copy the factory {@code Ads1298}, give it another {@code SinewId}, and name your constructor in place of {@code
 *       HackEegBridge::new}.
 * </ol>
 */
public interface Bridge {
    /** Where frames go. The bytes are the bridge's, and are valid during the call. */
    interface Frames {
        /** Takes the {@link Frame#BYTES} bytes from {@code start}, as the chip sent them. */
        void frame(byte[] bytes, int start);

        /** Says that this many frames are missing before the next; 0 if the number is unknown. */
        void lost(long frames);
    }

    /** Brings the board from whatever it was doing to a stop, with the chip out of continuous reading. */
    void connect(Consumer<String> waiting) throws IOException, InterruptedException;

    int readRegister(int address) throws IOException, InterruptedException;

    void writeRegister(int address, int value) throws IOException, InterruptedException;

    /** Starts the chip, which is set to that rate, and delivers frames until it must throw. */
    void stream(int rate, Frames frames) throws IOException, InterruptedException;

    /** Ends the stream, if there is one. */
    void stop() throws IOException, InterruptedException;
}
