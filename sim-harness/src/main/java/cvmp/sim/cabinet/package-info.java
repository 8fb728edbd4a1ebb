/**
 * Imitates a cabinet's dual-ring controller.
 *
 * <p>Layer: simulation.
 */
package cvmp.sim.cabinet;
