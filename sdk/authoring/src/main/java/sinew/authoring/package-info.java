/** For authors of plug-ins: a project to start from, the contract on any jar, and the watched folder. */
@NullMarked
package sinew.authoring;

import org.jspecify.annotations.NullMarked;
