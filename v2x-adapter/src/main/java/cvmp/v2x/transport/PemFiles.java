package cvmp.v2x.transport;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Builds a TLS context from the PEM files that OpenSSL writes and Mosquitto reads. */
public final class PemFiles {
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final Pattern KEY = Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");

    private PemFiles() {}

    /**
     * Reads the files once.
     *
     * @param authority the certificates to trust; null for the system's
     * @param certificate with {@code key}, this client's own certificate; both may be null
     */
    public static SSLContext context(@Nullable Path authority, @Nullable Path certificate, @Nullable Path key)
            throws IOException {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    certificate == null || key == null ? null : identity(certificate, key),
                    authority == null ? null : trust(authority),
                    null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IOException("cannot set up TLS: " + NetworkErrors.cause(e), e);
        }
    }

    private static TrustManager[] trust(Path authority) throws IOException, GeneralSecurityException {
        KeyStore store = emptyStore();
        for (Certificate certificate : certificates(authority)) {
            store.setCertificateEntry("authority-" + store.size(), certificate);
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }

    private static KeyManager[] identity(Path certificate, Path key) throws IOException, GeneralSecurityException {
        Certificate[] chain = certificates(certificate);
        char[] noPassword = {};
        KeyStore store = emptyStore();
        store.setKeyEntry("unit", privateKey(key, chain[0].getPublicKey().getAlgorithm()), noPassword, chain);
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, noPassword);
        return factory.getKeyManagers();
    }

    private static PrivateKey privateKey(Path file, String algorithm) throws IOException {
        Matcher pem = KEY.matcher(new String(read(file), StandardCharsets.ISO_8859_1));
        String remedy = file + " is not an unencrypted PKCS#8 key for this certificate; convert it with"
                + " 'openssl pkcs8 -topk8 -nocrypt'";
        if (!pem.find()) {
            throw new IOException(remedy);
        }
        try {
            byte[] der = Base64.getMimeDecoder().decode(pem.group(1));
            return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(der));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IOException(remedy, e);
        }
    }

    private static Certificate[] certificates(Path file) throws IOException {
        String remedy = file + " holds no certificate; give a PEM file with a BEGIN CERTIFICATE line";
        try {
            Certificate[] found = CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(read(file)))
                    .toArray(Certificate[]::new);
            if (found.length == 0) {
                throw new IOException(remedy);
            }
            return found;
        } catch (CertificateException e) {
            throw new IOException(remedy, e);
        }
    }

    private static byte[] read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new IOException(file + " is missing, or this user may not read it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw new IOException(file + " is larger than the limit of " + MAX_FILE_BYTES + " bytes");
            }
            return withoutByteOrderMark(bytes);
        }
    }

    /** Notepad can add a mark, and PowerShell's redirection writes UTF-16. No PEM or DER file starts like either. */
    private static byte[] withoutByteOrderMark(byte[] bytes) {
        return switch (bytes.length < 3 ? 0 : bytes[0] & 0xFF) {
            case 0xEF -> Arrays.copyOfRange(bytes, 3, bytes.length);
            case 0xFE, 0xFF -> new String(bytes, StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8);
            default -> bytes;
        };
    }

    private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }
}
