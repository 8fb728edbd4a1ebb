/**
 * The junction as records, with its geometry.
 *
 * <p>Layer: site.
 */
package cvmp.rsu.site;
