/** PhysioNet's WFDB records. */
@NullMarked
package sinew.format.wfdb;

import org.jspecify.annotations.NullMarked;
