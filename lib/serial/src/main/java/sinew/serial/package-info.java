/** Serial ports for drivers, each of which embeds this with {@code -conditionalpackage: sinew.serial}. */
@NullMarked
package sinew.serial;

import org.jspecify.annotations.NullMarked;
