/** Features from the Fourier transform, and the activity detector built on them. */
@NullMarked
package sinew.feature.spectral;

import org.jspecify.annotations.NullMarked;
