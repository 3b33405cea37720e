/** The archives of OT BioLab+. */
@NullMarked
package sinew.format.otb;

import org.jspecify.annotations.NullMarked;
