/** The testkit's contract as Sinew's own plug-ins must keep it, and short ways to run a stage. */
@NullMarked
package sinew.testsupport.plugin;

import org.jspecify.annotations.NullMarked;
