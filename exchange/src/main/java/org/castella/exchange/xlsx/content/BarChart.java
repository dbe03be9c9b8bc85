package org.castella.exchange.xlsx.content;

import java.util.List;

/**
 * Horizontal bars beside a short table: its first column names them, and each further column is a series.
 *
 * @param tones one for each series
 * @param most the end of the value axis
 */
public record BarChart(String title, List<Tone> tones, double most) {}
