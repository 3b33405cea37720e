/** Drives a PSYONIC Ability Hand over UART or RS-485. */
@NullMarked
package sinew.output.abilityhand;

import org.jspecify.annotations.NullMarked;
