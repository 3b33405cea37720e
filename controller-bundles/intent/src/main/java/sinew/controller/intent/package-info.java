/** The controller that weighs evidence over time, and keeps still unless it is sure. */
@NullMarked
package sinew.controller.intent;

import org.jspecify.annotations.NullMarked;
