/** Live data for the pages, which never makes the loop wait. */
@NullMarked
package sinew.console.stream;

import org.jspecify.annotations.NullMarked;
