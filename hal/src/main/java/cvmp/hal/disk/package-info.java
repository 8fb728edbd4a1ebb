/**
 * Replaces files whole or not at all, and words file errors for the user.
 *
 * <p>Layer: basics.
 */
package cvmp.hal.disk;
