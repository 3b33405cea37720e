/** Running a recording again. */
@NullMarked
package sinew.recording.replay;

import org.jspecify.annotations.NullMarked;
