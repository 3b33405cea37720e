/** Decisions as rows of a CSV file. */
@NullMarked
package sinew.output.csv;

import org.jspecify.annotations.NullMarked;
