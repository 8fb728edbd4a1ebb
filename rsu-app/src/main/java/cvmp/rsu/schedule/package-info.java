/** Control: which plan is in force at a time, where its cycle stands, and the windows that it promises. */
package cvmp.rsu.schedule;
