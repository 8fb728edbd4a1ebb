/**
 * Reads the settings that only a unit in the field needs, such as its wiring and its broker.
 *
 * <p>Layer: field.
 */
package cvmp.rsu.deploy;
