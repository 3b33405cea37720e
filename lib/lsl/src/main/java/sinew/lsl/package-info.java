/** Version 1.10 of the Lab Streaming Layer protocol. It needs only the JDK, so any bundle can embed it. */
@NullMarked
package sinew.lsl;

import org.jspecify.annotations.NullMarked;
