package org.precodec.cli.results;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The SNR that each curve of one link needs for one target, and its gain over the baseline on that link.
 *
 * @param link the swept values that the curves share, or empty text
 */
public record Answer(Metric metric, double target, String link, List<Standing> standings) {
    private static final List<Double> POWERS_OF_TEN = List.of(1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9);
    private static final int CHOSEN_TARGETS = 2;

    /**
     * Returns the answers by target, then link. Without targets in the descriptor it takes the two lowest powers of ten
     * that give a gain, and answers nothing if there is only one SNR.
     */
    public static List<Answer> of(Outcome outcome) {
        List<Double> targets = outcome.presentation().comparison().targets();
        return (targets.isEmpty() ? chooseTargets(outcome) : targets)
                .stream().flatMap(target -> at(outcome, target).stream()).toList();
    }

    /** Returns the target and the link, as "BER 1e-3, users = 4". */
    public String heading() {
        return metric + " " + Wording.target(target) + (link.isEmpty() ? "" : ", " + link);
    }

    private static List<Double> chooseTargets(Outcome outcome) {
        if (outcome.rows().stream().map(Row::snrDb).distinct().count() < 2) {
            return List.of();
        }
        List<Double> useful = targetsWith(outcome, standing -> standing.gainDb().isPresent());
        if (useful.isEmpty()) {
            useful = targetsWith(outcome, standing -> standing.snrDb().isPresent());
        }
        return useful.isEmpty()
                ? List.of(1e-3)
                : useful.subList(Math.max(0, useful.size() - CHOSEN_TARGETS), useful.size());
    }

    private static List<Double> targetsWith(Outcome outcome, Predicate<Standing> wanted) {
        return POWERS_OF_TEN.stream()
                .filter(target -> at(outcome, target).stream()
                        .flatMap(answer -> answer.standings.stream())
                        .anyMatch(wanted))
                .toList();
    }

    private static List<Answer> at(Outcome outcome, double target) {
        Comparison comparison = outcome.presentation().comparison();
        Map<Map<String, String>, Map<String, List<Row>>> scenarios = outcome.rows().stream()
                .collect(groupingBy(
                        Row::swept, LinkedHashMap::new, groupingBy(Row::label, LinkedHashMap::new, toList())));
        Map<String, Map<String, Standing>> links = new LinkedHashMap<>();
        scenarios.forEach((swept, curves) -> {
            List<Row> baseline = curves.getOrDefault(comparison.baseline(), List.of());
            // What sets the baseline belongs to the link, so that an answer has one baseline.
            Map<String, String> link = new LinkedHashMap<>(swept);
            link.keySet()
                    .removeIf(key -> Row.setsPrecoder(key)
                            && baseline.stream().noneMatch(row -> row.ownSwept().containsKey(key)));
            Map<String, Standing> standings =
                    links.computeIfAbsent(Wording.settings(link), key -> new LinkedHashMap<>());
            curves.forEach((label, rows) -> {
                Map<String, String> own = rows.get(0).ownSwept();
                own.keySet().removeAll(link.keySet());
                String name = Wording.curve(label, own);
                standings.putIfAbsent(name, Standing.of(name, rows, baseline, comparison.metric(), target));
            });
        });
        List<Answer> answers = new ArrayList<>();
        links.forEach((link, standings) ->
                answers.add(new Answer(comparison.metric(), target, link, List.copyOf(standings.values()))));
        return answers;
    }
}
