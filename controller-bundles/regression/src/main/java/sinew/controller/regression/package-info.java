/** Simultaneous, proportional control from the outputs of a regression. */
@NullMarked
package sinew.controller.regression;

import org.jspecify.annotations.NullMarked;
