/** The rules that all formats share: limits, names, units and the choice of signals. */
@NullMarked
package sinew.format.common;

import org.jspecify.annotations.NullMarked;
