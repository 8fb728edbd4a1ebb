/**
 * The cvmp-sim command.
 *
 * <p>Layer: commands.
 */
package cvmp.sim.cli;
