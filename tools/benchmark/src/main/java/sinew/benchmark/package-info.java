/** JMH benchmarks of the built product's own jars. */
@NullMarked
package sinew.benchmark;

import org.jspecify.annotations.NullMarked;
