/**
 * The timed control loop, logging, and the link to systemd.
 *
 * <p>Layer: field.
 */
package cvmp.rsu.service;
