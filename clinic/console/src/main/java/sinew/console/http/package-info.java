/** What every request goes through: the guard, its body, and the answer. */
@NullMarked
package sinew.console.http;

import org.jspecify.annotations.NullMarked;
