/** Reads Synchro's UTDF files as streets, volumes and timing plans. */
package cvmp.sim.utdf;
