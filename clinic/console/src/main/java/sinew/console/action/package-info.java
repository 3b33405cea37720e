/** What a page can ask the session to do. */
@NullMarked
package sinew.console.action;

import org.jspecify.annotations.NullMarked;
