/** Reads CSV files and Excel workbooks as rows of text, however a spreadsheet saved them. */
package cvmp.sim.sheet;
