/** What the studies of recordings share. */
@NullMarked
package sinew.study.common;

import org.jspecify.annotations.NullMarked;
