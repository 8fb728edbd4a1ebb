/**
 * Finds the plan in force, the place in its cycle, and the windows of green that it promises.
 *
 * <p>Layer: decisions.
 */
package cvmp.rsu.schedule;
