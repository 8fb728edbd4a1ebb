package cvmp.rsu.deploy;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The MQTT topics of one site. A site id holds no character that means anything in a topic. */
public record Topics(String siteId) {
    public String uper() {
        return below("in/uper");
    }

    public String report() {
        return below("in/report");
    }

    /** Requests for priority, as JSON. */
    @API(status = INTERNAL)
    public String requests() {
        return below("in/priority");
    }

    /** The answers to all requests, as JSON. */
    @API(status = INTERNAL)
    public String answers() {
        return below("out/priority");
    }

    /** The answers to requests that came as SRM or SREM, as SSM or SSEM. */
    @API(status = INTERNAL)
    public String signalStatus() {
        return below("out/ssm");
    }

    public String status() {
        return below("status");
    }

    public String totals() {
        return below("totals");
    }

    private String below(String leaf) {
        return "cvmp/" + siteId + "/" + leaf;
    }
}
