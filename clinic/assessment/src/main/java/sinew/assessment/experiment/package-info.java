/** Takes a participant through a protocol, and keeps their place in it. */
@NullMarked
package sinew.assessment.experiment;

import org.jspecify.annotations.NullMarked;
