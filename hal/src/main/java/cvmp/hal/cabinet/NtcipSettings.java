package cvmp.hal.cabinet;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * How to reach a controller over SNMPv1.
 *
 * @param oidSuffix what follows the OID of a single value: ".0" by the standard, ".1" or nothing on some controllers
 * @param highestPhase phases above it are neither read nor written
 * @param highestDetector 0 if no detector is read
 * @param maxBackupS a controller that would keep our last command for longer than this is not controlled
 * @param preempts those that we may call, with bit 0 for preempt 1; no other is read or written
 */
public record NtcipSettings(
        String host,
        int port,
        String community,
        String oidSuffix,
        long pollMs,
        long timeoutMs,
        int highestPhase,
        int highestDetector,
        int maxBackupS,
        int preempts) {
    public static final int DEFAULT_MAX_BACKUP_S = 10;

    public NtcipSettings {
        if (highestPhase < 1
                || highestPhase > CabinetStatus.MAX_PHASES
                || highestDetector < 0
                || highestDetector > CabinetStatus.MAX_DETECTORS
                || !oidSuffix.matches("(\\.\\d{1,3})?")) {
            throw new IllegalArgumentException("phases, detectors or OID suffix out of range");
        }
    }

    public NtcipSettings(
            String host,
            int port,
            String community,
            String oidSuffix,
            long pollMs,
            long timeoutMs,
            int highestPhase,
            int highestDetector) {
        this(host, port, community, oidSuffix, pollMs, timeoutMs, highestPhase, highestDetector, DEFAULT_MAX_BACKUP_S);
    }

    @API(status = INTERNAL)
    public NtcipSettings(
            String host,
            int port,
            String community,
            String oidSuffix,
            long pollMs,
            long timeoutMs,
            int highestPhase,
            int highestDetector,
            int maxBackupS) {
        this(host, port, community, oidSuffix, pollMs, timeoutMs, highestPhase, highestDetector, maxBackupS, 0);
    }

    public NtcipSettings withCommunity(String other) {
        return new NtcipSettings(
                host, port, other, oidSuffix, pollMs, timeoutMs, highestPhase, highestDetector, maxBackupS, preempts);
    }

    /** Leaves out the community, which is the controller's password. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
