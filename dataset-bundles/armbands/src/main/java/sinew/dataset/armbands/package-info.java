/** Public recordings from eight electrodes around the forearm. */
@NullMarked
package sinew.dataset.armbands;

import org.jspecify.annotations.NullMarked;
