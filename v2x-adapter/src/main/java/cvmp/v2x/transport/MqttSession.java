package cvmp.v2x.transport;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** One connection to a broker. It is never reused, because a Paho client can stick between its states. */
final class MqttSession implements MqttCallback, AutoCloseable {
    /** A broker that has restarted unseen is noticed at the next ping, so this bounds the way back. */
    private static final int KEEP_ALIVE_S = 3;

    private final Broker broker;
    private final BrokerSocket socket;
    private final MqttAsyncClient client;
    private final BiConsumer<String, MqttMessage> receiver;
    private final Semaphore room = new Semaphore(MqttLink.MAX_UNSENT);
    private final CountDownLatch lost = new CountDownLatch(1);
    private volatile String lossCause = "connection lost";

    MqttSession(
            Broker broker,
            String clientId,
            ScheduledExecutorService pinger,
            BiConsumer<String, MqttMessage> receiver,
            Runnable onOversize)
            throws MqttException {
        this.broker = broker;
        this.receiver = receiver;
        socket = new BrokerSocket(broker, onOversize);
        // Paho's default pinger runs on the wall clock, and would fall silent when that is set back.
        client = new MqttAsyncClient(
                "tcp://" + broker.host() + ":" + broker.port(),
                clientId,
                new MemoryPersistence(),
                new ScheduledExecutorPingSender(pinger));
    }

    void open(List<String> filters, MqttLink.@Nullable Will will, int timeoutS) throws MqttException {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setSocketFactory(socket.asFactory());
        options.setKeepAliveInterval(KEEP_ALIVE_S);
        options.setConnectionTimeout(timeoutS);
        options.setMaxInflight(MqttLink.MAX_UNSENT + 1);
        Broker.Login login = broker.login();
        if (login != null) {
            options.setUserName(login.username());
            options.setPassword(login.password().toCharArray());
        }
        if (will != null) {
            options.setWill(will.topic(), will.payload(), 0, true);
        }
        client.setCallback(this);
        client.connect(options).waitForCompletion(timeoutS * 1000L);
        if (!filters.isEmpty()) {
            IMqttToken answer = client.subscribe(filters.toArray(String[]::new), new int[filters.size()]);
            answer.waitForCompletion(timeoutS * 1000L);
            int[] granted = answer.getGrantedQos();
            for (int i = 0; i < granted.length; i++) {
                if (granted[i] == MqttException.REASON_CODE_SUBSCRIBE_FAILED) {
                    Logger.warn("The broker refuses the subscription to {}; check its access rules", filters.get(i));
                }
            }
        }
    }

    boolean publish(String topic, byte[] payload, boolean retained, long waitMs) {
        try {
            if (!room.tryAcquire(waitMs, TimeUnit.MILLISECONDS)) {
                return false;
            }
            client.publish(topic, payload, 0, retained);
            return true;
        } catch (MqttException e) {
            room.release();
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Blocks while the connection lasts, and gives the cause of its end. */
    String awaitLoss() throws InterruptedException {
        while (!lost.await(1, TimeUnit.SECONDS) && client.isConnected()) {
            // Asks as well as listens, so that a lost callback cannot leave the link dead.
        }
        return lossCause;
    }

    @Override
    public void connectionLost(Throwable cause) {
        lossCause = NetworkErrors.cause(cause);
        lost.countDown();
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
        receiver.accept(topic, message);
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {
        room.release();
    }

    /** Cuts the connection without a goodbye, so that the broker publishes the will. Paho's threads end with it. */
    @Override
    public void close() {
        try {
            socket.close();
            client.close(true);
        } catch (IOException | MqttException e) {
            Logger.debug("The MQTT client was still winding down: {}", e.getMessage());
        }
    }
}
