/** The coefficients of an autoregressive model of each channel. */
@NullMarked
package sinew.feature.ar;

import org.jspecify.annotations.NullMarked;
