/**
 * Follows buses and emergency vehicles that ask for priority, answers them, and names the stage for a preemption.
 *
 * <p>Layer: decisions.
 */
package cvmp.rsu.priority;
