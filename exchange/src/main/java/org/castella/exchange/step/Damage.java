package org.castella.exchange.step;

import java.util.List;

/**
 * A record that was left out.
 *
 * @param type empty when not even that could be read
 * @param mentions the numbers of the records that it seems to refer to
 */
public record Damage(int line, String type, String reason, List<Long> mentions) {}
