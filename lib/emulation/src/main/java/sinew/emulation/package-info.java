/** What all emulators share. Each driver embeds it with {@code -conditionalpackage: sinew.emulation}. */
@NullMarked
package sinew.emulation;

import org.jspecify.annotations.NullMarked;
