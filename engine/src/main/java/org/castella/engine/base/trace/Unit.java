package org.castella.engine.base.trace;

/** How a quantity is shown. Inside the engine every value is in N, mm, MPa and radians. */
public enum Unit {
    NONE("", 1),
    /** A limit that is a length over this number. */
    DIVISOR("", 1),
    MM("mm", 1),
    MM2("mm²", 1),
    MM3("mm³", 1),
    MM4("mm⁴", 1),
    MM6("mm⁶", 1),
    MPA("MPa", 1),
    KN("kN", 1e3),
    KNM("kNm", 1e6),
    KN_PER_M("kN/m", 1),
    KNM2("kNm²", 1e9),
    DEGREES("°", Math.PI / 180);

    private final String label;
    private final double size;

    Unit(String label, double size) {
        this.label = label;
        this.size = size;
    }

    public String label() {
        return label;
    }

    /** An engine value in this unit. */
    public double shown(double value) {
        return value / size;
    }

    /** An engine value for a sentence: {@code 171.3 kN}. */
    public String text(double value) {
        return Numbers.text(shown(value)) + (label.isEmpty() || this == DEGREES ? "" : " ") + label;
    }
}
