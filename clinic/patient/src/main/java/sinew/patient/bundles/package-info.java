/** Bundle sets: choosing one, and running exactly it. */
@NullMarked
package sinew.patient.bundles;

import org.jspecify.annotations.NullMarked;
