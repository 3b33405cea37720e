/** Version 1.10 of the Lab Streaming Layer protocol. It needs only the JDK, so any bundle can embed it. */
@NullMarked
package sinew.device.lsl.protocol;

import org.jspecify.annotations.NullMarked;
