/** Control: the one table of what is wrong while the signals run on, with the start and end of each. */
package cvmp.rsu.alarm;
