package cvmp.rsu.deploy;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.sitefile.Section;
import cvmp.rsu.sitefile.TextFiles;
import cvmp.rsu.sitefile.Value;
import cvmp.v2x.transport.Broker;
import cvmp.v2x.transport.MqttLink;
import cvmp.v2x.transport.PemFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * The {@code mqtt} section. It names the files that hold secrets, and never the secrets themselves.
 *
 * @param broker null for a unit without one
 * @param topics filters to hear vehicles on, beside the unit's own topics
 */
public record MqttSettings(
        @Nullable Broker broker,
        @Nullable String clientId,
        @Nullable Path credentialsFile,
        @Nullable Path caFile,
        @Nullable Path certificateFile,
        @Nullable Path keyFile,
        List<String> topics,
        int headerBytes) {
    private static final int MAX_TOPICS = 64;
    private static final int MAX_CREDENTIALS_BYTES = 16 * 1024;
    private static final Pattern CREDENTIAL = Pattern.compile("(?i)(username|password)\\s*[=:]\\s*(.+)");
    /** Only worth a warning, since a password may really look like this. */
    private static final Pattern QUOTED_OR_COMMENTED = Pattern.compile("([\"']).*\\1|.*\\s[#;].*");

    static MqttSettings read(Section root, Function<Value, Path> paths) {
        root.find("mqtt").map(Value::table).ifPresent(MqttSettings::refuseSecrets);
        Section mqtt = root.section(
                "mqtt",
                "broker",
                "clientId",
                "credentialsFile",
                "caFile",
                "certificateFile",
                "keyFile",
                "topics",
                "headerBytes");
        Broker broker = mqtt.find("broker")
                .map(v -> Deployment.parsed(v, Broker::parse))
                .orElse(null);
        for (String key : List.of("caFile", "certificateFile")) {
            if (mqtt.has(key) && broker != null && !broker.tls()) {
                throw mqtt.error(key, key + " is for TLS, but the broker is plain. Write it as ssl://HOST:PORT.");
            }
        }
        if (mqtt.has("certificateFile") != mqtt.has("keyFile")) {
            throw mqtt.error("certificateFile and keyFile go together. Give both or neither.");
        }
        if (mqtt.list("topics").size() > MAX_TOPICS) {
            throw mqtt.error("topics", "there are more than " + MAX_TOPICS + " topics. Join some with + or #.");
        }
        return new MqttSettings(
                broker,
                mqtt.find("clientId").map(Value::text).orElse(null),
                mqtt.find("credentialsFile").map(paths).orElse(null),
                mqtt.find("caFile").map(paths).orElse(null),
                mqtt.find("certificateFile").map(paths).orElse(null),
                mqtt.find("keyFile").map(paths).orElse(null),
                mqtt.list("topics").stream()
                        .map(value -> Deployment.parsed(value, MqttSettings::filter))
                        .toList(),
                Deployment.headerBytes(mqtt));
    }

    /** The broker with its secrets, read now; null if there is no broker. */
    public @Nullable Broker unlock() {
        return unlock(warning -> Logger.warn(warning));
    }

    @Nullable
    Broker unlock(Consumer<String> warnings) {
        if (broker == null) {
            return null;
        }
        try {
            boolean ownCertificates = broker.tls() && (caFile != null || certificateFile != null);
            return broker.with(
                    ownCertificates ? PemFiles.context(caFile, certificateFile, keyFile) : null,
                    credentialsFile == null ? null : login(credentialsFile, warnings));
        } catch (IOException e) {
            throw new BadInputException(e.getMessage() + ".");
        }
    }

    /** The same settings for another broker. A password that was meant for TLS is never sent in the clear. */
    MqttSettings at(@Nullable Broker other) {
        if (other == null) {
            return this;
        }
        Path credentials = broker != null && broker.tls() && !other.tls() ? null : credentialsFile;
        return new MqttSettings(other, clientId, credentials, caFile, certificateFile, keyFile, topics, headerBytes);
    }

    private static void refuseSecrets(Section mqtt) {
        for (String key : mqtt.keys()) {
            if (key.matches("(?i)user(name)?|password")) {
                throw mqtt.error(key, key + " does not belong in a site file. Put it in a credentialsFile.");
            }
        }
    }

    private static String filter(String text) {
        MqttLink.checkFilter(text);
        return text;
    }

    /** No error quotes a line, since any line may be the password. */
    private static Broker.Login login(Path file, Consumer<String> warnings) {
        Map<String, String> found = new HashMap<>();
        List<String> lines = TextFiles.read(file, MAX_CREDENTIALS_BYTES).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String place = file + ":" + (i + 1) + ": ";
            if (line.indexOf(TextFiles.UNREADABLE) >= 0) {
                throw new BadInputException(place + "this is not UTF-8 text. Save the file as UTF-8.");
            }
            Matcher entry = CREDENTIAL.matcher(line);
            if (!entry.matches() || found.put(entry.group(1).toLowerCase(Locale.ROOT), entry.group(2)) != null) {
                throw new BadInputException(place + "write one line username=NAME and one line password=SECRET.");
            }
            if (QUOTED_OR_COMMENTED.matcher(entry.group(2)).matches()) {
                warnings.accept(
                        place
                                + "quotes and comments count as part of the value. If the broker refuses the login, remove them.");
            }
        }
        String username = found.get("username");
        String password = found.get("password");
        if (username == null || password == null) {
            throw new BadInputException(file + ": it needs a line username=NAME and a line password=SECRET.");
        }
        return new Broker.Login(username, password);
    }
}
