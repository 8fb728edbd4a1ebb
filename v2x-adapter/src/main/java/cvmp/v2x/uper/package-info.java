/**
 * Reads and writes the packed bits of ASN.1 UPER.
 *
 * <p>Layer: messages.
 */
package cvmp.v2x.uper;
