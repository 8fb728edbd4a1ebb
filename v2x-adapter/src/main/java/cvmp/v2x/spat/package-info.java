/**
 * Encodes SPaT and SPATEM, which tell vehicles what the signals show.
 *
 * <p>Layer: codecs.
 */
package cvmp.v2x.spat;
