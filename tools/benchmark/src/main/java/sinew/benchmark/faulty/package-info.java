/** The plug-in that the endurance run breaks a session with. */
@NullMarked
package sinew.benchmark.faulty;

import org.jspecify.annotations.NullMarked;
