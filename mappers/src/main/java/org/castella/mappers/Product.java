package org.castella.mappers;

/** How Castella names itself in what it writes. */
public final class Product {
    public static final String NAME = "Castella";
    /** The same as in pom.xml; a test holds them together. */
    public static final String VERSION = "0.1.0";

    private Product() {}
}
