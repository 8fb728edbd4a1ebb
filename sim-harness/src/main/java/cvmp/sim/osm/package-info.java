/**
 * Finds one junction in an OpenStreetMap extract, with the lanes and course of its arms.
 *
 * <p>Layer: scenario building.
 */
package cvmp.sim.osm;
