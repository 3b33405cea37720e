package sinew.format.arrays;

import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import sinew.api.BadInputException;
import sinew.format.common.Names;

/** Turns whatever a library throws at a bad file of some kind into a message for its owner. */
record ReadErrors(String kind) {
    /** Work that reads the file. */
    @FunctionalInterface
    interface Risk<T> {
        T run() throws IOException;
    }

    <T> T guard(Risk<T> work) throws IOException {
        try {
            return work.run();
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            throw explain(e);
        }
    }

    private BadInputException explain(Throwable failure) throws IOException {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException known) return known;
            if (cause instanceof FileSystemException
                    || cause instanceof InterruptedIOException
                    || cause instanceof ClosedByInterruptException) {
                throw (IOException) cause;
            }
            if (cause instanceof OutOfMemoryError) {
                return new BadInputException(
                        "this " + kind + " file is damaged, or too large for Java's memory (-Xmx)", failure);
            }
            if (cause instanceof UnsupportedHdfException
                    && String.valueOf(cause.getMessage()).matches("Unsupported data layout message.* = 5")) {
                return new BadInputException(
                        "it is compressed in HDF5's layout version 5, which Sinew cannot read. Write it without"
                                + " libver='latest', or copy it with: h5repack --low=0 --high=2 -f GZIP=4 IN.h5 OUT.h5",
                        failure);
            }
            if (cause instanceof UnsupportedHdfException || cause instanceof HdfFilterException) {
                return new BadInputException(
                        "this " + kind + " file is damaged, or is stored in a way that Sinew cannot read: "
                                + Names.quoted(String.valueOf(cause.getMessage())),
                        failure);
            }
        }
        return new BadInputException(
                "this " + kind + " file is damaged or cut short; copy or export it again", failure);
    }
}
