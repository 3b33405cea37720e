/** Examples for the tests of Sinew's own learners, and what these promise beyond the contract. */
@NullMarked
package sinew.testsupport.learner;

import org.jspecify.annotations.NullMarked;
