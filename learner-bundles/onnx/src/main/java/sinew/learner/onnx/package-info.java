/** Runs networks in the ONNX format, on ONNX Runtime. */
@NullMarked
package sinew.learner.onnx;

import org.jspecify.annotations.NullMarked;
