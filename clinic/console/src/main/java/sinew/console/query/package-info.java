/** What a page can ask about the session. */
@NullMarked
package sinew.console.query;

import org.jspecify.annotations.NullMarked;
