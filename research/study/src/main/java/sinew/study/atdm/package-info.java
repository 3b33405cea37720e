/** Pancholi and Joshi: classes added one by one. */
@NullMarked
package sinew.study.atdm;

import org.jspecify.annotations.NullMarked;
