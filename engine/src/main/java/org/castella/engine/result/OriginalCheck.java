package org.castella.engine.result;

/**
 * A check that goes with a member's sub-model, since it hangs on the member's run or on what holds that.
 *
 * @param rise of the returned forces over those that were written; at least 1
 */
public record OriginalCheck(CheckId id, String combination, double x, double utilisation, double rise) {}
