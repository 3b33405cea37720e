/** The arm's posture, from a motion sensor. */
@NullMarked
package sinew.feature.posture;

import org.jspecify.annotations.NullMarked;
