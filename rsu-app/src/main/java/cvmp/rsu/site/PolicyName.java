package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The control policies that a unit can run. */
public enum PolicyName {
    CV_MP_PLUS("cv-mp-plus"),
    CV_MP("cv-mp"),
    Q_MP("q-mp"),
    PW_MP("pw-mp"),
    FIXED("fixed"),
    ACTUATED("actuated"),
    D_MP("d-mp"),
    TD_MP("td-mp"),
    HD_MP("hd-mp"),
    CA_MP("ca-mp");

    private final String word;

    PolicyName(String word) {
        this.word = word;
    }

    /** The spelling in site files and on the command line. */
    public String word() {
        return word;
    }

    /** Whether it is the paper's rule under one of its weights. */
    @API(status = INTERNAL)
    public boolean isThePapers() {
        return this != CV_MP_PLUS && this != FIXED && this != ACTUATED;
    }
}
