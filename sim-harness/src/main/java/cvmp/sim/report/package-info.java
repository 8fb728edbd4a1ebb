/**
 * Writes a study's tables and its page.
 *
 * <p>Layer: studies.
 */
package cvmp.sim.report;
