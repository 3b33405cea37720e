package sinew.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import sinew.core.session.Loudspeaker;

/** The computer's default sound output, which is opened only for each tone. */
final class SystemLoudspeaker implements Loudspeaker {
    private static final int RATE = 44_100;
    private static final int PITCH = 880;
    private static final int SAMPLES = RATE * 3 / 10;

    @Override
    public void beep() throws IOException {
        try {
            Player.play(tone());
        } catch (LinkageError e) {
            throw new IOException("this Java has no sound", e);
        }
    }

    /** It swells and fades, so that it does not click. */
    private static byte[] tone() {
        ByteBuffer tone = ByteBuffer.allocate(SAMPLES * Short.BYTES);
        for (int i = 0; i < SAMPLES; i++) {
            double loudness = Math.sin(Math.PI * i / SAMPLES) * Short.MAX_VALUE / 2;
            tone.putShort((short) (loudness * Math.sin(2 * Math.PI * PITCH * i / RATE)));
        }
        return tone.array();
    }

    /** Apart, so that a Java without the module java.desktop can load the rest. */
    private static final class Player {
        static void play(byte[] tone) throws IOException {
            AudioFormat format = new AudioFormat(RATE, Short.SIZE, 1, true, true);
            try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
                line.open(format);
                line.start();
                line.write(tone, 0, tone.length);
                line.drain();
            } catch (LineUnavailableException | IllegalArgumentException e) {
                throw new IOException("this computer has no free sound output", e);
            }
        }
    }
}
