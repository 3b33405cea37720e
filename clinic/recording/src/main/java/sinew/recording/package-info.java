/** Recording the running session. */
@NullMarked
package sinew.recording;

import org.jspecify.annotations.NullMarked;
