/**
 * Decodes and encodes vehicles' messages: BSM, CAM and JSON.
 *
 * <p>Layer: codecs.
 */
package cvmp.v2x.codec;
