/**
 * Chooses the stage to ask for: by an adaptive policy, by actuated control or by the fixed plan.
 *
 * <p>Layer: decisions.
 */
package cvmp.rsu.policy;
