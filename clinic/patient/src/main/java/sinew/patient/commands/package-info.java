/** The patient command. */
@NullMarked
package sinew.patient.commands;

import org.jspecify.annotations.NullMarked;
