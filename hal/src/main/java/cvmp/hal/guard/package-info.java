/**
 * Checks every output against the conflicts and minimum times, and latches flash when one breaks them.
 *
 * <p>Layer: guard.
 */
package cvmp.hal.guard;
