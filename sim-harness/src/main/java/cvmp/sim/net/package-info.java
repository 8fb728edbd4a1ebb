/**
 * Reads SUMO's configurations, networks and signal programmes.
 *
 * <p>Layer: SUMO.
 */
package cvmp.sim.net;
