/** The controller that moves the joints by one decided gesture at a time. */
@NullMarked
package sinew.controller.gesture;

import org.jspecify.annotations.NullMarked;
