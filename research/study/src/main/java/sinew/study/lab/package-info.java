/** What the studies of recordings share. */
@NullMarked
package sinew.study.lab;

import org.jspecify.annotations.NullMarked;
