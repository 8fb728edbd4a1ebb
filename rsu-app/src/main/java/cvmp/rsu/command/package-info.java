/** Field: the local socket through which the cvmp command speaks to a running unit. */
package cvmp.rsu.command;
