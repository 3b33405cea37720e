/** A patient as one file, for another computer. */
@NullMarked
package sinew.patient.transfer;

import org.jspecify.annotations.NullMarked;
