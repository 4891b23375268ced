package org.precodec.cli.figures;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.precodec.cli.results.Metric;
import org.precodec.cli.results.Outcome;
import org.precodec.cli.results.Plot;
import org.precodec.cli.results.Row;
import org.precodec.cli.results.Wording;

/** A study's rows sorted into panels and curves, as its plot asks. Every way of drawing starts from this. */
public record Chart(Metric metric, Abscissa x, Decades y, List<Series> series, List<Panel> panels) {
    /** An entry of the legend, which looks the same in every panel. */
    public record Series(int index, String name, Style style) {}

    /** One series in one panel, from left to right. */
    public record Trace(Series series, List<Row> rows) {}

    /** The curves that share a value of the panel key. The heading is empty if there is no such key. */
    public record Panel(String heading, List<Trace> traces) {}

    /** A label, and the values that the axis and the panels leave open. */
    private record Identity(String label, Map<String, String> values) {}

    /** Arranges an outcome that has rows. */
    public static Chart of(Outcome outcome, Metric metric) {
        Plot plot = outcome.presentation().plot();
        List<Row> rows = outcome.rows();
        Abscissa x = Abscissa.of(plot.x(), title(outcome, plot.x()), rows);
        boolean severalSnrs = rows.stream().map(Row::snrDb).distinct().count() > 1;
        Map<Identity, List<Row>> curves = rows.stream()
                .collect(groupingBy(row -> identify(row, plot, severalSnrs), LinkedHashMap::new, toList()));
        Map<Identity, Series> series = series(List.copyOf(curves.keySet()));

        List<Panel> panels = new ArrayList<>();
        for (String value :
                rows.stream().map(row -> row.value(plot.panel())).distinct().toList()) {
            List<Trace> traces = new ArrayList<>();
            series.forEach((identity, entry) -> {
                Map<String, Row> byX = new LinkedHashMap<>();
                curves.getOrDefault(identity, List.of()).stream()
                        .filter(row -> row.value(plot.panel()).equals(value))
                        .sorted(Comparator.comparingDouble(x::value))
                        .forEach(row -> byX.putIfAbsent(row.value(plot.x()), row));
                if (!byX.isEmpty()) {
                    traces.add(new Trace(entry, List.copyOf(byX.values())));
                }
            });
            panels.add(new Panel(plot.panel().isEmpty() ? "" : Wording.setting(plot.panel(), value), traces));
        }
        return new Chart(metric, x, Decades.of(rows, metric), List.copyOf(series.values()), panels);
    }

    private static String title(Outcome outcome, String key) {
        if (key.equals(Plot.SNR)) {
            return outcome.snrName() + " (dB)";
        }
        List<String> snrs = outcome.rows().stream()
                .map(row -> row.value(Plot.SNR))
                .distinct()
                .toList();
        return Wording.axis(key)
                + (snrs.size() == 1 ? ", at " : ", at fixed ")
                + Wording.inSentence(outcome.snrName())
                + (snrs.size() == 1 ? " " + snrs.get(0) + " dB" : "");
    }

    private static Identity identify(Row row, Plot plot, boolean severalSnrs) {
        Map<String, String> values = row.ownSwept();
        if (severalSnrs) {
            values.put(Plot.SNR, row.value(Plot.SNR));
        }
        values.remove(plot.x());
        values.remove(plot.panel());
        return new Identity(row.label(), values);
    }

    /** Variants of one precoder share its colour, as long as dashes can tell them apart. */
    private static Map<Identity, Series> series(List<Identity> identities) {
        Map<String, List<Identity>> byLabel =
                identities.stream().collect(groupingBy(Identity::label, LinkedHashMap::new, toList()));
        boolean families = byLabel.size() > 1
                && byLabel.values().stream().allMatch(variants -> variants.size() <= Style.DASH_COUNT);
        Map<Identity, Series> series = new LinkedHashMap<>();
        int family = 0;
        for (List<Identity> variants : byLabel.values()) {
            for (int variant = 0; variant < variants.size(); variant++) {
                Identity identity = variants.get(variant);
                int index = series.size();
                Style style = families ? Style.of(family, variant) : Style.of(index, 0);
                List<Marker> markers = List.of(Marker.values());
                if (identities.size() <= markers.size()) {
                    // A bound or a lone point has no line to tell it by.
                    style = new Style(style.colour(), markers.get(index), style.dash());
                }
                series.put(identity, new Series(index, Wording.curve(identity.label, identity.values), style));
            }
            family++;
        }
        return series;
    }

    /** Returns how to read the marks that this chart has. */
    public String key() {
        List<Row> rows = panels.stream()
                .flatMap(panel -> panel.traces.stream())
                .flatMap(trace -> trace.rows.stream())
                .toList();
        return "Bars: 95% intervals."
                + (rows.stream().anyMatch(row -> row.rate(metric).errors() == 0)
                        ? " Arrow: no errors, upper bound."
                        : "")
                + (rows.stream().anyMatch(Row::stoppedShort) ? " Hollow: stopped short of its goal." : "");
    }
}
