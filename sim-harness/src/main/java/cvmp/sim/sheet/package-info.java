/**
 * Reads CSV files and Excel workbooks as rows of text, however a spreadsheet saved them.
 *
 * <p>Layer: scenario building.
 */
package cvmp.sim.sheet;
