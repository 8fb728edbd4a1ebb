/**
 * Decodes and encodes requests for priority (SRM, SREM) and their answers (SSM, SSEM), without allocating.
 *
 * <p>Layer: codecs.
 */
package cvmp.v2x.priority;
