/**
 * Takes the headers of radios and of security off a message, and puts a radio's header on.
 *
 * <p>Layer: messages.
 */
package cvmp.v2x.envelope;
