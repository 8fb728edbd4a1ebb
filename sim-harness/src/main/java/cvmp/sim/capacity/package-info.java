/**
 * Works out how much demand a network's signals can serve.
 *
 * <p>Layer: simulation.
 */
package cvmp.sim.capacity;
