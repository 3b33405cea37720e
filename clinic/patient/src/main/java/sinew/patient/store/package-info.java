/** A patient's folder and database. */
@NullMarked
package sinew.patient.store;

import org.jspecify.annotations.NullMarked;
