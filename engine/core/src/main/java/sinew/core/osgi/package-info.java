/** The edge of the core that knows OSGi. */
@NullMarked
package sinew.core.osgi;

import org.jspecify.annotations.NullMarked;
