/** The roads, volumes and signal timing that a scenario is built from, whichever file they came in. */
package cvmp.sim.streets;
