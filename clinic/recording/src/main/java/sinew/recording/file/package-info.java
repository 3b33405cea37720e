/** What a recording holds, and its form in XDF. */
@NullMarked
package sinew.recording.file;

import org.jspecify.annotations.NullMarked;
