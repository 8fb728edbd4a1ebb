/**
 * The local socket through which the cvmp command speaks to a running unit.
 *
 * <p>Layer: field.
 */
package cvmp.rsu.command;
