package org.castella.exchange.xlsx.content;

/** How a cell stands out. Colours are RGB in hexadecimal; an empty fill is none. */
public enum Tone {
    PLAIN("1B2430", ""),
    GOOD("14602F", "DCF1E1"),
    CAUTION("4B2E91", "E7E0F7"),
    WARNING("7A4B00", "FDF0CF"),
    BAD("A4161A", "FBDAD7"),
    /** Grey and italic, with a number in brackets. It marks what is given for information alone. */
    ASIDE("6B7480", "");

    private final String ink;
    private final String fill;

    Tone(String ink, String fill) {
        this.ink = ink;
        this.fill = fill;
    }

    public String ink() {
        return ink;
    }

    public String fill() {
        return fill;
    }
}
