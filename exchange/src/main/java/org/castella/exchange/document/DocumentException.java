package org.castella.exchange.document;

/** The text is not a document that can be read. */
public final class DocumentException extends Exception {
    private static final long serialVersionUID = 1L;
    private final String place;

    DocumentException(String place, String message) {
        super(message);
        this.place = place;
    }

    public String place() {
        return place;
    }
}
