/**
 * Draws a junction and names its parts for people.
 *
 * <p>Layer: reporting.
 */
package cvmp.rsu.drawing;
