/** Feeds file formats with what Jazzer makes up. The script {@code run} starts it. */
@NullMarked
package sinew.fuzz;

import org.jspecify.annotations.NullMarked;
