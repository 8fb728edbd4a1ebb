/**
 * Requests for bus priority and preemption: who may ask, where each vehicle is, and what it is told. It lies between the
 * estimate and the policies, which weigh its buses, and it names the stage for an emergency vehicle itself.
 */
package cvmp.rsu.priority;
