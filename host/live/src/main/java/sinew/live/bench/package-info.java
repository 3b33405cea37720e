/** Measures what a pipeline costs on this computer, on the simulated arm. */
@NullMarked
package sinew.live.bench;

import org.jspecify.annotations.NullMarked;
