/** The marginals of the discrete wavelet transform. */
@NullMarked
package sinew.feature.wavelet;

import org.jspecify.annotations.NullMarked;
