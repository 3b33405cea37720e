/** The pipelines of the published methods. */
@NullMarked
package sinew.method.papers;

import org.jspecify.annotations.NullMarked;
