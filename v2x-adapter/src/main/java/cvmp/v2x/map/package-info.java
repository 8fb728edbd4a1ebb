/**
 * Reads and writes MAP and MAPEM, which describe a junction's lanes.
 *
 * <p>Layer: codecs.
 */
package cvmp.v2x.map;
