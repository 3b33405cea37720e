/**
 * The OT Bioelettronica Sessantaquattro and Sessantaquattro+, over TCP. The protocol follows the vendor's specification
 * 2.1, manual and scripts.
 */
@NullMarked
package sinew.device.sessantaquattro;

import org.jspecify.annotations.NullMarked;
