/** Features of pairs of channels. */
@NullMarked
package sinew.feature.spatial;

import org.jspecify.annotations.NullMarked;
