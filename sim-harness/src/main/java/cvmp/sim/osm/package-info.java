/** Finds one junction in an OpenStreetMap extract, with the lanes and course of its arms. */
package cvmp.sim.osm;
