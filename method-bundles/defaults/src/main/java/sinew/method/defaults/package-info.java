/** The pipelines that fill in what the user leaves out. */
@NullMarked
package sinew.method.defaults;

import org.jspecify.annotations.NullMarked;
