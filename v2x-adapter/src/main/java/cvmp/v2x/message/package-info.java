/**
 * A vehicle's message in a form that does not depend on the standard it came in.
 *
 * <p>Layer: messages.
 */
package cvmp.v2x.message;
