/** What an upgrade would change in a patient's decisions. */
@NullMarked
package sinew.patient.comparison;

import org.jspecify.annotations.NullMarked;
