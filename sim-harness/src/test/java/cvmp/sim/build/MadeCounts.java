package cvmp.sim.build;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.sim.net.Shape.Point;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** One count of our own making, in each layout. It runs from 07:00 to 09:00 on 15 March 2024, and peaks from 07:30. */
final class MadeCounts {
    static final List<String> BOUNDS = List.of("NB", "SB", "EB", "WB");
    static final List<String> TURNS = List.of("L", "T", "R");

    private static final List<String> WORDS = List.of("Northbound", "Southbound", "Eastbound", "Westbound");
    private static final List<String> FROM = List.of("South", "North", "West", "East");
    private static final int BINS = 8;

    private MadeCounts() {}

    /** No two movements have the same. Each also has one truck in each interval. */
    static int cars(int bin, int bound, int turn) {
        return (turn == 1 ? 60 : 8) - 2 * bound + 3 * turn + (bin >= 2 && bin < 6 ? 4 : 0) + (bin == 3 ? 2 : 0);
    }

    static double peakHour(int bound, int turn) {
        return IntStream.range(2, 6).map(bin -> cars(bin, bound, turn) + 1).sum();
    }

    private static LocalTime time(int bin) {
        return LocalTime.of(7, 0).plusMinutes(15L * bin);
    }

    private static String cells(IntBinaryOperator count) {
        return IntStream.range(0, 12)
                .mapToObj(i -> "," + count.applyAsInt(i / 3, i % 3))
                .collect(Collectors.joining());
    }

    static String columns() {
        StringBuilder text = new StringBuilder("Turning Movement Count,\n15 Minute Counts,\nDATE,TIME,INTID");
        BOUNDS.forEach(bound -> TURNS.forEach(turn -> text.append("," + bound + turn)));
        IntStream.range(0, BINS)
                .forEach(bin ->
                        text.append("\n3/15/2024,=\"" + time(bin).toString().replace(":", "") + "\",1"
                                + cells((bound, turn) -> cars(bin, bound, turn) + 1) + ","));
        return text + "\n";
    }

    /** Three people cross the north arm in each interval. */
    static String report() {
        StringBuilder text = new StringBuilder(
                "Summary\nBin Size,15 minutes\nLocation,Mill Lane and High Street\nLatitude and Longitude,\"45.0000,-93.0000\"\n");
        for (String kind : List.of("Lights", "Single-Unit Trucks", "Bicycles", "Pedestrians", "Total")) {
            text.append(kind + "\nEntry," + String.join(",,,,,", FROM) + "\nDirection," + String.join(",,,,,", WORDS)
                    + "\nStart Time" + ",Right,Thru,Left,U-Turn,Peds CW".repeat(4) + "\n");
            for (int bin = 0; bin < BINS; bin++) {
                text.append("3/15/2024 " + time(bin).toString().substring(1));
                for (int bound = 0; bound < 4; bound++) {
                    for (int turn = 2; turn >= 0; turn--) {
                        text.append(","
                                + (kind.equals("Lights")
                                        ? cars(bin, bound, turn)
                                        : kind.equals("Pedestrians") ? 0 : 1));
                    }
                    text.append(",0," + (kind.equals("Pedestrians") && bound == 1 ? 3 : 0));
                }
                text.append('\n');
            }
        }
        return text.toString();
    }

    static String rows() {
        StringBuilder text =
                new StringBuilder("dt_bin,Direction,Movement Type,Vehicle Classification,Number of Vehicles\n");
        for (int i = 0; i < BINS * 12; i++) {
            String start = "2024-03-15 " + time(i / 12) + ":00," + WORDS.get(i / 3 % 4) + ","
                    + List.of("LT", "THRU", "RT").get(i % 3);
            text.append(start + ",Light," + cars(i / 12, i / 3 % 4, i % 3) + "\n" + start + ",SingleUnitTruck,1\n");
        }
        return text.toString();
    }

    static String toronto(boolean older) {
        StringBuilder text = new StringBuilder(
                "count_id,count_date,location_name,longitude,latitude," + (older ? "time_start" : "start_time"));
        for (String kind : List.of("cars", "truck")) {
            IntStream.range(0, 12)
                    .forEach(i -> text.append(
                            ("," + (older ? BOUNDS.get(i / 3) : FROM.get(i / 3).charAt(0) + "_appr") + "_" + kind + "_"
                                            + TURNS.get(i % 3))
                                    .toLowerCase(Locale.ROOT)));
        }
        IntStream.range(0, BINS)
                .forEach(bin -> text.append("\n7,2024-03-15,Mill Ln / High St,-93,45,2024-03-15" + (older ? " " : "T")
                        + time(bin) + (older ? ":00-05" : ":00") + cells((bound, turn) -> cars(bin, bound, turn))
                        + cells((bound, turn) -> 1)));
        return text + "\n";
    }

    /** The report with a sheet for each class, and with numbers and times as Excel holds them. */
    static byte[] workbook(boolean older) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = older ? new HSSFWorkbook() : new XSSFWorkbook()) {
            CellStyle dated = book.createCellStyle();
            dated.setDataFormat((short) 22);
            Sheet sheet = null;
            for (String line : report().split("\n", -1)) {
                if (!line.contains(",")) {
                    sheet = line.isEmpty() ? sheet : book.createSheet(line);
                    continue;
                }
                Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                for (String text : line.replace("\"", "").split(",", line.startsWith("Lat") ? 2 : -1)) {
                    Cell cell = row.createCell(Math.max(0, row.getLastCellNum()));
                    if (text.startsWith("3/15")) {
                        cell.setCellValue(LocalDateTime.parse("2024-03-15T0" + text.substring(10)));
                        cell.setCellStyle(dated);
                    } else if (text.matches("\\d+")) {
                        cell.setCellValue(Integer.parseInt(text));
                    } else {
                        cell.setCellValue(text);
                    }
                }
            }
            book.write(bytes);
        }
        return bytes.toByteArray();
    }

    /**
     * A divided road from south to north, with a left bay northbound, across a plain street. Each carriageway has its own
     * signal. A third lies 250 m to the east.
     */
    static String map(GeoPoint centre, double turnedDeg, double medianM) {
        double x = medianM / 2;
        double[][] points = {
            {x, -200},
            {x, -70},
            {x, 0},
            {x, 200},
            {-x, 200},
            {-x, 0},
            {-x, -200},
            {-200, 0},
            {250, 0},
            {400, 0},
            {250, 100}
        };
        LocalFrame frame = new LocalFrame(centre);
        StringBuilder xml = new StringBuilder("<osm version='0.6'>\n");
        for (int i = 0; i < points.length; i++) {
            Point at = new Point(0, 0).moved(turnedDeg + 90, points[i][0]).moved(turnedDeg, points[i][1]);
            GeoPoint geo = frame.point(at.x(), at.y());
            xml.append("<node id='" + (i + 1) + "' lat='" + geo.latDeg() + "' lon='" + geo.lonDeg() + "'>"
                    + (i == 2 || i == 5 || i == 8 ? "<tag k='highway' v='traffic_signals'/>" : "") + "</node>\n");
        }
        String main = "highway=primary,oneway=yes,maxspeed=40 mph,name=Mill Lane,lanes=";
        List<String> ways = List.of(
                "1 2:" + main + "2",
                "2 3:" + main + "3,turn:lanes=left|through|through;right",
                "3 4:" + main + "2",
                "5 6 7:" + main + "2",
                "8 6 3 9 10:highway=secondary,lanes=2,name=High &amp; Low",
                "9 11:highway=residential");
        for (String way : ways) {
            String[] parts = way.split(":", 2);
            xml.append("<way id='" + (ways.indexOf(way) + 1) + "'>" + parts[0].replaceAll("(\\d+)", "<nd ref='$1'/>")
                    + parts[1].replaceAll("([^=,]+)=([^,]+),?", "<tag k='$1' v='$2'/>") + "</way>\n");
        }
        return xml + "</osm>\n";
    }
}
