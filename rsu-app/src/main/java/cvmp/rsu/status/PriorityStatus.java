package cvmp.rsu.status;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.rsu.priority.PriorityKind;
import cvmp.rsu.priority.RequestAnswers;
import cvmp.rsu.priority.RequestList;
import cvmp.rsu.priority.RequestVerdict;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Words;
import cvmp.rsu.unit.Unit;

/** The part of a {@link StatusSnapshot} that tells of requests for priority. It gives out no vehicle id. */
final class PriorityStatus {
    private static final PriorityKind[] SERVICES = PriorityKind.values();
    private static final RequestVerdict[] VERDICTS = RequestVerdict.values();

    private final RequestList list = new RequestList();
    private final long[][] verdicts = new long[SERVICES.length][VERDICTS.length];
    private long revision;
    private ControlAuthority authority = ControlAuthority.POLICY;

    void take(Unit unit) {
        list.take(unit.requests());
        authority = unit.authority();
        if (revision != list.revision()) {
            revision = list.revision();
            for (PriorityKind service : SERVICES) {
                for (RequestVerdict verdict : VERDICTS) {
                    verdicts[service.ordinal()][verdict.ordinal()] =
                            unit.requests().count(service, verdict);
                }
            }
        }
    }

    void write(Site site, ObjectNode root) {
        if (!site.priority().isOn()) {
            root.putNull("priority");
            return;
        }
        ObjectNode priority = root.putObject("priority").put("preempting", authority == ControlAuthority.PREEMPTION);
        ArrayNode requests = priority.putArray("requests");
        for (RequestList.Entry entry : list.entries()) {
            RequestAnswers.describe(
                    site,
                    entry,
                    requests.addObject()
                            .put("number", entry.number)
                            .put("source", Words.word(entry.request.source))
                            .put("service", Words.word(entry.service)));
        }
    }

    void report(Site site, StatusReport report) {
        if (!site.priority().isOn()) {
            return;
        }
        report.gauge(
                "cvmp_preempting",
                "1 while an emergency vehicle has the signals.",
                authority == ControlAuthority.PREEMPTION ? 1 : 0);
        for (PriorityKind service : SERVICES) {
            report.gauge(
                    "cvmp_priority_requests",
                    "Open requests for priority.",
                    (double) list.entries().stream()
                            .filter(entry -> entry.service == service)
                            .count(),
                    "service",
                    Words.word(service));
            for (RequestVerdict verdict : VERDICTS) {
                if (service != PriorityKind.NONE || verdict == RequestVerdict.ROLE_REFUSED) {
                    report.counter(
                            "cvmp_priority_verdicts_total",
                            "Times that a request for priority was given each verdict.",
                            (double) verdicts[service.ordinal()][verdict.ordinal()],
                            "service",
                            Words.word(service),
                            "verdict",
                            Words.word(verdict));
                }
            }
        }
    }
}
