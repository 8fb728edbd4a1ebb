package cvmp.sim.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The few TraCI commands that we need. Commands are queued and leave in one message; their answers are then read in
 * the same order.
 */
public final class Traci implements Closeable {
    public static final int POSITION = 0x42;
    public static final int SPEED = 0x40;
    public static final int ANGLE = 0x43;
    public static final int LENGTH = 0x44;
    public static final int LANE_ID = 0x51;
    public static final int ROUTE_EDGES = 0x54;
    public static final int NEXT_SIGNALS = 0x70;
    public static final int NEXT_EDGE = 0xc1;
    public static final int DEPARTED = 0x74;
    public static final int ARRIVED = 0x7a;
    public static final int PENDING = 0x94;
    public static final int EXPECTED = 0x7d;
    public static final int VEHICLE_IDS = 0x12;
    public static final int HALTING = 0x14;
    public static final int MEAN_LENGTH = 0x15;
    public static final int LOOP_PASSAGES = 0x17;
    public static final int PERSON_IDS = 0x1a;
    public static final int VEHICLE_COUNT = 0x10;
    public static final int IDS = 0x00;
    public static final int VEHICLE_CLASS = 0x49;
    public static final int WAITING_TIME = 0x7a;

    @API(status = INTERNAL)
    public static final int PERSON_NUMBER = 0x67;

    @API(status = INTERNAL)
    public static final int PERSON_CAPACITY = 0x38;

    /** How late a vehicle will leave its next stop, or -1 if that has no {@code until}. */
    @API(status = INTERNAL)
    public static final int STOP_DELAY = 0x1f;

    /** How late it will reach its next stop, or {@link #NO_VALUE} if that has no {@code arrival}. */
    @API(status = INTERNAL)
    public static final int STOP_ARRIVAL_DELAY = 0x22;

    @API(status = INTERNAL)
    public static final double NO_VALUE = -1_073_741_824;

    private static final int SIGNAL_STATE = 0x20;
    private static final int COLOUR = 0x45;
    private static final int VERSION = 0x00;
    private static final int STEP = 0x02;
    private static final int CLOSE = 0x7f;
    private static final int GET = 0xa0;
    private static final int SET = 0xc0;
    private static final int SUBSCRIBE = 0xd0;
    private static final int SUBSCRIPTION = 0xe0;
    private static final int STOPS = 0x74;
    private static final int DISTANCE = 0x83;
    private static final int DRIVEN = 0x01;
    private static final int TYPE_ROAD_POSITION = 0x04;
    private static final int TYPE_INT = 0x09;
    private static final int TYPE_COMPOUND = 0x0f;
    private static final int TYPE_STRING = 0x0c;
    private static final int TYPE_COLOUR = 0x11;
    private static final int MAX_MESSAGE_BYTES = 1 << 28;

    /** A kind of object. Its code is the low half of every command about it. */
    public enum Domain {
        LOOP(0x0),
        SIGNAL(0x2),
        LANE(0x3),
        VEHICLE(0x4),
        EDGE(0xa),
        SIMULATION(0xb),
        PERSON(0xe),
        AREA(0xd),
        VEHICLE_TYPE(0x5);

        private final int code;

        Domain(int code) {
            this.code = code;
        }
    }

    private final Domain[] domains = Domain.values();
    private final Socket socket;
    private final InputStream input;
    private final OutputStream output;
    private ByteBuffer out = ByteBuffer.allocate(1 << 12).putInt(0);
    private ByteBuffer in = ByteBuffer.allocate(1 << 16);

    Traci(Socket socket) throws IOException {
        this.socket = socket;
        socket.setTcpNoDelay(true);
        input = socket.getInputStream();
        output = socket.getOutputStream();
    }

    int apiVersion() throws IOException {
        command(VERSION, 0);
        exchange();
        readStatus();
        readHeader();
        return in.getInt();
    }

    /** Ends the simulation, which makes SUMO finish its output files. */
    void finish() throws IOException {
        command(CLOSE, 0);
        exchange();
        readStatus();
    }

    /** Answered by {@link #readStep}. It must be the last command of its message. */
    public void step() {
        command(STEP, 8).putDouble(0);
    }

    /** Answered by {@link #readStatus}. */
    public void setSignal(String id, byte[] state) {
        byte[] name = id.getBytes(UTF_8);
        ByteBuffer body = command(SET | Domain.SIGNAL.code, 10 + name.length + state.length);
        body.put((byte) SIGNAL_STATE).putInt(name.length).put(name);
        body.put((byte) TYPE_STRING).putInt(state.length).put(state);
    }

    /** Answered by {@link #readStatus}. */
    public void setColour(byte[] vehicle, int rgba) {
        ByteBuffer body = command(SET | Domain.VEHICLE.code, 10 + vehicle.length);
        body.put((byte) COLOUR).putInt(vehicle.length).put(vehicle);
        body.put((byte) TYPE_COLOUR).putInt(rgba);
    }

    /** Answered by {@link #readAnswer} and then the value. */
    public void get(Domain domain, int variable, String id) {
        get(domain, variable, id.getBytes(UTF_8));
    }

    /** The same, for an id that is kept in UTF-8 because it is asked about every step. */
    public void get(Domain domain, int variable, byte[] name) {
        question(domain, variable, name, 0);
    }

    /** Asks for a vehicle's next stops, among them the one at which it stands. */
    @API(status = INTERNAL)
    public void getStops(byte[] vehicle, int most) {
        question(Domain.VEHICLE, STOPS, vehicle, 5).put((byte) TYPE_INT).putInt(most);
    }

    /** Asks how far along its route a vehicle has to drive to a place. */
    @API(status = INTERNAL)
    public void getDistance(byte[] vehicle, String edge, double alongM) {
        byte[] name = edge.getBytes(UTF_8);
        ByteBuffer body = question(Domain.VEHICLE, DISTANCE, vehicle, 20 + name.length);
        body.put((byte) TYPE_COMPOUND).putInt(2);
        body.put((byte) TYPE_ROAD_POSITION)
                .putInt(name.length)
                .put(name)
                .putDouble(alongM)
                .put((byte) 0);
        body.put((byte) DRIVEN);
    }

    private ByteBuffer question(Domain domain, int variable, byte[] name, int parameterBytes) {
        return command(GET | domain.code, 5 + name.length + parameterBytes)
                .put((byte) variable)
                .putInt(name.length)
                .put(name);
    }

    /** Answered by {@link #readStatus} and a first subscription result; every step then brings another. */
    public void subscribe(Domain domain, String id, int... variables) {
        byte[] name = id.getBytes(UTF_8);
        ByteBuffer body = command(SUBSCRIBE | domain.code, 21 + name.length + variables.length);
        body.putDouble(NO_VALUE).putDouble(NO_VALUE).putInt(name.length).put(name);
        body.put((byte) variables.length);
        for (int variable : variables) {
            body.put((byte) variable);
        }
    }

    private ByteBuffer command(int id, int bodyBytes) {
        if (out.remaining() < bodyBytes + 6) {
            out = ByteBuffer.allocate(2 * out.capacity() + bodyBytes).put(out.flip());
        }
        if (bodyBytes + 2 <= 255) {
            out.put((byte) (bodyBytes + 2));
        } else {
            out.put((byte) 0).putInt(bodyBytes + 6);
        }
        return out.put((byte) id);
    }

    /** Sends what is queued and waits for the answers. Does nothing if nothing is queued. */
    public void exchange() throws IOException {
        if (out.position() > 4) {
            send();
            receive();
        }
    }

    @SuppressWarnings("ByteBufferBackingArray") // Both buffers are allocated here, with no offset.
    public void send() throws IOException {
        out.putInt(0, out.position());
        output.write(out.array(), 0, out.position());
        out.position(4);
    }

    public void receive() throws IOException {
        in.clear();
        fill(4);
        int length = in.getInt(0);
        if (length < 4 || length > MAX_MESSAGE_BYTES) {
            throw new IOException("SUMO sent a message of " + length + " bytes");
        }
        if (length > in.capacity()) {
            in = ByteBuffer.allocate(2 * length).put(in.flip());
        }
        fill(length);
        in.limit(length).position(4);
    }

    @SuppressWarnings("ByteBufferBackingArray")
    private void fill(int bytes) throws IOException {
        while (in.position() < bytes) {
            int count = input.read(in.array(), in.position(), in.remaining());
            if (count < 0) {
                throw new EOFException("SUMO closed the connection");
            }
            in.position(in.position() + count);
        }
    }

    private int readHeader() {
        if (in.get() == 0) {
            in.getInt();
        }
        return in.get() & 0xff;
    }

    public void readStatus() throws IOException {
        readHeader();
        boolean done = in.get() == 0;
        String description = readBareString();
        if (!done) {
            throw new IOException("SUMO refused a command: " + description);
        }
    }

    /** Returns how many subscription results follow. */
    public int readStep() throws IOException {
        readStatus();
        return in.getInt();
    }

    /** Moves to the value that a {@link #get} asked for. */
    public Traci readAnswer() throws IOException {
        readStatus();
        readHeader();
        in.get();
        skipBareString();
        return this;
    }

    /** Starts a subscription result. Next come {@link #readSubscribedId} and a {@link #variable} for each. */
    public Domain readSubscription() throws IOException {
        int id = readHeader();
        for (Domain domain : domains) {
            if ((SUBSCRIPTION | domain.code) == id) {
                return domain;
            }
        }
        throw new IOException("SUMO sent the unknown result " + id);
    }

    public String readSubscribedId() {
        String id = readBareString();
        in.get();
        return id;
    }

    /** Moves to the next value of a subscription result. */
    public Traci variable() throws IOException {
        in.get();
        if (in.get() != 0) {
            throw new IOException("SUMO refused a subscription: " + readString());
        }
        return this;
    }

    /** Reads an integer, or the number of items in a compound. */
    public int readInt() {
        in.get();
        return in.getInt();
    }

    public int readByte() {
        in.get();
        return in.get();
    }

    /** Reads a double, or the x of a position. */
    public double readDouble() {
        in.get();
        return in.getDouble();
    }

    /** Reads the y of a position. */
    public double readBareDouble() {
        return in.getDouble();
    }

    public String readString() {
        in.get();
        return readBareString();
    }

    public void skipString() {
        in.get();
        skipBareString();
    }

    public List<String> readStrings() {
        int count = readInt();
        List<String> strings = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            strings.add(readBareString());
        }
        return strings;
    }

    @SuppressWarnings("ByteBufferBackingArray")
    private String readBareString() {
        int length = in.getInt();
        in.position(in.position() + length);
        return length == 0 ? "" : new String(in.array(), in.position() - length, length, UTF_8);
    }

    private void skipBareString() {
        int length = in.getInt();
        in.position(in.position() + length);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
