/** The OT Bioelettronica Sessantaquattro and Sessantaquattro+, over TCP. */
@NullMarked
package sinew.device.sessantaquattro;

import org.jspecify.annotations.NullMarked;
