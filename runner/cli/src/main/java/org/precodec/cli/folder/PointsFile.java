package org.precodec.cli.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.UUID;
import org.precodec.cli.results.Outcome;
import org.precodec.cli.results.Plot;
import org.precodec.cli.results.Row;
import org.precodec.cli.results.Scatter;
import org.precodec.cli.results.Wording;
import org.precodec.engine.Point;
import org.precodec.engine.Results;

/**
 * The content of {@code points.json}: the received points, kept so that drawing them again needs no precoder.
 *
 * @param study a digest of the points and names that the panels were chosen from
 */
record PointsFile(int format, String study, List<Scatter> panels) {
    static final int MOST_PANELS = 12;

    /** Returns each curve of a finished study at its highest SNR, by its panel's heading. */
    static Map<String, Point> choose(Results results, Outcome outcome) {
        Map<String, Integer> highest = new LinkedHashMap<>();
        List<Row> rows = outcome.rows();
        for (int i = 0; i < rows.size(); i++) {
            highest.merge(
                    rows.get(i).name(),
                    i,
                    (known, other) -> rows.get(other).snrDb() > rows.get(known).snrDb() ? other : known);
        }
        Map<String, Point> chosen = new LinkedHashMap<>();
        highest.forEach((name, i) -> chosen.put(
                name + ", " + Wording.setting(Plot.SNR, rows.get(i).value(Plot.SNR)),
                results.points().get(i)));
        return chosen;
    }

    static String digest(Map<String, Point> chosen, Collection<SortedMap<String, String>> identities) {
        return UUID.nameUUIDFromBytes((chosen.keySet() + " " + identities).getBytes(UTF_8))
                .toString();
    }

    static PointsFile of(String study, Map<String, Point> chosen) {
        List<Scatter> panels = new ArrayList<>();
        chosen.entrySet().stream()
                .limit(MOST_PANELS)
                .forEach(entry -> panels.add(Scatter.of(entry.getKey(), entry.getValue())));
        return new PointsFile(StoredJson.FORMAT, study, panels);
    }
}
