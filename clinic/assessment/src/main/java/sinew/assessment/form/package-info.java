/** The questionnaires. */
@NullMarked
package sinew.assessment.form;

import org.jspecify.annotations.NullMarked;
