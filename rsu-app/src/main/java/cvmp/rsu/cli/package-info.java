/**
 * The cvmp command.
 *
 * <p>Layer: tools.
 */
package cvmp.rsu.cli;
