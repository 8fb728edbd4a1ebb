/**
 * Makes and sends the junction's MAP and SPaT.
 *
 * <p>Layer: reporting.
 */
package cvmp.rsu.broadcast;
