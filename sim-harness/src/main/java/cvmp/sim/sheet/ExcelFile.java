package cvmp.sim.sheet;

import cvmp.rsu.site.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jspecify.annotations.Nullable;

/** Reads .xlsx and .xls workbooks. Formulas give the value that was saved with them. */
final class ExcelFile {
    private static final int MAX_BYTES = 8 << 20;
    /** A sheet takes some twenty times its unpacked size in memory. */
    private static final int MAX_UNPACKED_SHEET_BYTES = 32 << 20;

    private static final List<String> SIGNATURES = List.of("504b0304", "d0cf11e0");

    private ExcelFile() {}

    static boolean isOne(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return SIGNATURES.contains(HexFormat.of().formatHex(in.readNBytes(4)));
        } catch (IOException e) {
            // Reading it as text names the cause.
            return false;
        }
    }

    static void read(Path file, Spreadsheet into) {
        ZipSecureFile.setMaxEntrySize(MAX_UNPACKED_SHEET_BYTES);
        if (file.toFile().length() > MAX_BYTES) {
            throw new BadInputException(file + ": a workbook may have " + (MAX_BYTES >> 20)
                    + " MB at most. Save the counts as CSV, or delete the days that you do not need.");
        }
        try (Workbook workbook = WorkbookFactory.create(file.toFile(), null, true)) {
            for (Sheet sheet : workbook) {
                for (Row row : sheet) {
                    List<String> cells = new ArrayList<>();
                    for (int column = 0; column < row.getLastCellNum(); column++) {
                        cells.add(text(row.getCell(column)));
                    }
                    into.add(sheet.getSheetName(), row.getRowNum() + 1L, cells);
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // POI reports a damaged file with many kinds of unchecked exception.
            throw new BadInputException(file + ": cannot be read as an Excel workbook. It may be damaged, of another"
                    + " kind, protected by a password, or have a sheet of over " + (MAX_UNPACKED_SHEET_BYTES >> 20)
                    + " MB unpacked. Save it as .xlsx or CSV.");
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> cell.getStringCellValue();
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? time(cell)
                        : BigDecimal.valueOf(cell.getNumericCellValue())
                                .stripTrailingZeros()
                                .toPlainString();
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR -> "#ERROR";
            default -> "";
        };
    }

    /** In ISO form. A time filled down a column can fall a moment short of its minute. */
    private static String time(Cell cell) {
        LocalDateTime time =
                cell.getLocalDateTimeCellValue().plusSeconds(1).withSecond(0).withNano(0);
        return cell.getNumericCellValue() < 1 ? time.toLocalTime().toString() : time.toString();
    }
}
