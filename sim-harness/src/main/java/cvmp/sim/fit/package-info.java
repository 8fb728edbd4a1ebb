/**
 * Searches for the parameters of cv-mp-plus that give the least delay.
 *
 * <p>Layer: studies.
 */
package cvmp.sim.fit;
