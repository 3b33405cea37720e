/** Di Domenico et al. 2024: batch against incremental learning over days. */
@NullMarked
package sinew.study.delta;

import org.jspecify.annotations.NullMarked;
