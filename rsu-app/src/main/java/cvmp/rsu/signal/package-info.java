/**
 * The sequencer, which turns requests for stages into legal changes of aspect and passes them to the guard.
 *
 * <p>Layer: signals.
 */
package cvmp.rsu.signal;
