/**
 * The unit itself: its inbox, the tick that joins the layers below, and what it has learned.
 *
 * <p>Layer: unit.
 */
package cvmp.rsu.unit;
