/** Folders, zips and gzip as one read-only tree. */
@NullMarked
package sinew.dataset.files;

import org.jspecify.annotations.NullMarked;
