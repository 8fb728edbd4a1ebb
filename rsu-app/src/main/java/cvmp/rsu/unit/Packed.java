package cvmp.rsu.unit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.traffic.LinkNews;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;

/** Decoded inputs as fixed-size bytes, exact to the bit: how they cross threads and how a recording can keep them. */
public final class Packed {
    public static final int VEHICLE_BYTES = 8 * 8 + 3;
    public static final int NEWS_BYTES = 1 + 8 * LinkNews.VALUES;

    /** With its extras. */
    @API(status = INTERNAL)
    public static final int WHOLE_NEWS_BYTES = NEWS_BYTES + 8 * LinkNews.EXTRAS;

    private static final TimeBase[] TIME_BASES = TimeBase.values();
    private static final Turn[] TURNS = Turn.values();

    private Packed() {}

    public static void put(ByteBuffer into, VehicleMessage message) {
        Turn turn = message.turn;
        into.putLong(message.id)
                .putDouble(message.latDeg)
                .putDouble(message.lonDeg)
                .putDouble(message.speedMps)
                .putDouble(message.headingDeg)
                .putDouble(message.lengthM)
                .putLong(message.timeMs)
                .putLong(message.linkEntryMs)
                .put((byte) message.timeBase.ordinal())
                .put((byte) (turn == null ? -1 : turn.ordinal()))
                .put((byte) ((message.positionIsFront ? 1 : 0) | (message.turnIsHint ? 2 : 0)));
    }

    public static void get(ByteBuffer from, VehicleMessage message) {
        message.id = from.getLong();
        message.latDeg = from.getDouble();
        message.lonDeg = from.getDouble();
        message.speedMps = from.getDouble();
        message.headingDeg = from.getDouble();
        message.lengthM = from.getDouble();
        message.timeMs = from.getLong();
        message.linkEntryMs = from.getLong();
        message.timeBase = TIME_BASES[from.get()];
        int turn = from.get();
        message.turn = turn < 0 ? null : TURNS[turn];
        int flags = from.get();
        message.positionIsFront = (flags & 1) != 0;
        message.turnIsHint = (flags & 2) != 0;
    }

    /** Without its extras. */
    public static void put(ByteBuffer into, LinkNews news) {
        into.put((byte) news.link);
        for (double value : news.values) {
            into.putDouble(value);
        }
    }

    public static void get(ByteBuffer from, LinkNews news) {
        news.link = from.get();
        for (int i = 0; i < news.values.length; i++) {
            news.values[i] = from.getDouble();
        }
        news.clearExtras();
    }

    @API(status = INTERNAL)
    public static void putWhole(ByteBuffer into, LinkNews news) {
        put(into, news);
        for (double extra : news.extras) {
            into.putDouble(extra);
        }
    }

    @API(status = INTERNAL)
    public static void getWhole(ByteBuffer from, LinkNews news) {
        get(from, news);
        for (int i = 0; i < news.extras.length; i++) {
            news.extras[i] = from.getDouble();
        }
    }
}
