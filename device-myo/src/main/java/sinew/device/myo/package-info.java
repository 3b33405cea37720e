/**
 * The Thalmic Myo armband, through the BGAPI protocol of its BLED112 dongle.
 *
 * <p>Each connection turns the armband's sleep off, or a still arm would lose the link after 30 s. Counting lost
 * packets relies on the strict rotation of four handles, which is known only from an unofficial analysis of firmware
 * 1.5.1970. With two armbands, a constant difference between their radio delays cannot be seen.
 */
@NullMarked
package sinew.device.myo;

import org.jspecify.annotations.NullMarked;
