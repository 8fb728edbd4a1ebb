/**
 * What every relay or input board must do, and the monotonic clock that drivers use.
 *
 * <p>Layer: basics.
 */
package cvmp.hal.board;
