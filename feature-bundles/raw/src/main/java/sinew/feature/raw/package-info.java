/** The window's samples as features. */
@NullMarked
package sinew.feature.raw;

import org.jspecify.annotations.NullMarked;
