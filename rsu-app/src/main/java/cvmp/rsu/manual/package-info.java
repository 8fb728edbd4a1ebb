/**
 * Keeps what the police or a technician has asked for by a command or a switch, and until when.
 *
 * <p>Layer: decisions.
 */
package cvmp.rsu.manual;
