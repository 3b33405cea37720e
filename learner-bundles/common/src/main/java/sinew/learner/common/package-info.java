/** Checks that several learners share. Each bundle embeds a private copy. */
@NullMarked
package sinew.learner.common;

import org.jspecify.annotations.NullMarked;
