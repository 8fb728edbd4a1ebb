/**
 * Asks a cabinet's controller for stages, or only watches it, in place of the sequencer.
 *
 * <p>Layer: signals.
 */
package cvmp.rsu.cabinet;
