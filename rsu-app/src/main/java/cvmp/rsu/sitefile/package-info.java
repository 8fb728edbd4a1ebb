/**
 * Reads, checks and writes site files.
 *
 * <p>Layer: site file.
 */
package cvmp.rsu.sitefile;
