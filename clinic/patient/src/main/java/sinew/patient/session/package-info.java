/** A live session for a patient: how it starts, and how its changes are kept. */
@NullMarked
package sinew.patient.session;

import org.jspecify.annotations.NullMarked;
