/** Excel workbooks. */
@NullMarked
package sinew.format.xlsx;

import org.jspecify.annotations.NullMarked;
