package org.precodec.cli.results;

import java.util.List;

/**
 * The descriptor's {@code report}: the question that a study answers.
 *
 * @param baseline the label of the precoder that gains are measured against
 * @param metric the rate that the targets are about
 * @param targets error rates between 0 and 1; if there are none, the report chooses powers of ten
 */
public record Comparison(String baseline, Metric metric, List<Double> targets) {}
