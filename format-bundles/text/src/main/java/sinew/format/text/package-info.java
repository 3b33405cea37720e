/** Delimited text as people and programs save it. */
@NullMarked
package sinew.format.text;

import org.jspecify.annotations.NullMarked;
