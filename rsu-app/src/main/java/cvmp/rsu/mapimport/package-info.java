/**
 * Drafts a site from a MAP.
 *
 * <p>Layer: tools.
 */
package cvmp.rsu.mapimport;
