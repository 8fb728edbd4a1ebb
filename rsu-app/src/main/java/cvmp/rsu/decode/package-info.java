/**
 * Finds the messages in a file and describes them.
 *
 * <p>Layer: tools.
 */
package cvmp.rsu.decode;
