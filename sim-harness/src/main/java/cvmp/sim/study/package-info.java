/**
 * Runs many simulations in parallel, and compares their results.
 *
 * <p>Layer: studies.
 */
package cvmp.sim.study;
