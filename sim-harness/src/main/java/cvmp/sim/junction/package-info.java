/** Makes a junction and a Webster plan from turning counts, with or without a map. */
package cvmp.sim.junction;
