package org.castella.engine.result;

/** A member's result that is not a check. The report shows every {@link Chart}, {@link Picture} and {@link Listing}. */
public interface Exhibit {}
