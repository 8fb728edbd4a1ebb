/**
 * Makes a site from each signal of a SUMO network.
 *
 * <p>Layer: import.
 */
package cvmp.sim.importer;
