/** Marano et al. 2021: forests transferred between sessions and subjects. */
@NullMarked
package sinew.study.forest;

import org.jspecify.annotations.NullMarked;
