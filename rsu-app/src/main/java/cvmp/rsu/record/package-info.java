/**
 * Records a unit's inputs, and replays them.
 *
 * <p>Layer: reporting.
 */
package cvmp.rsu.record;
