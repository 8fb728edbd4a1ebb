/** Requests for signal priority (SRM, SREM) and their answers (SSM, SSEM), in binary. Nothing here allocates once built. */
package cvmp.v2x.priority;
