package org.precodec.cli.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.AWTError;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.precodec.api.InputException;
import org.precodec.api.text.Names;
import org.precodec.cli.drawing.Drawing;
import org.precodec.cli.drawing.Pdf;
import org.precodec.cli.drawing.Png;
import org.precodec.cli.drawing.Typeface;
import org.precodec.cli.figures.Chart;
import org.precodec.cli.figures.RateFigure;
import org.precodec.cli.figures.ScatterFigure;
import org.precodec.cli.report.Page;
import org.precodec.cli.results.Outcome;
import org.precodec.cli.results.Row;
import org.precodec.cli.results.Scatter;
import org.precodec.engine.Point;
import org.precodec.engine.Results;

/** The pictures and the page of a folder. They are made after the numbers are saved, and each may fail alone. */
final class Gallery {
    private final ResultFolder folder;
    private final Consumer<String> notes;
    private final List<Output> failed = new ArrayList<>();

    Gallery(ResultFolder folder, Consumer<String> notes) {
        this.folder = folder;
        this.notes = notes;
    }

    /** Stores the received points of a finished study that asks for them, unless they are there already. */
    void sample(Results results, Outcome outcome, Collection<SortedMap<String, String>> identities) {
        if (!outcome.finished() || !outcome.presentation().plot().points()) {
            return;
        }
        Map<String, Point> chosen = PointsFile.choose(results, outcome);
        String study = PointsFile.digest(chosen, identities);
        if (chosen.size() > PointsFile.MOST_PANELS) {
            notes.accept("The picture of received points shows the first " + PointsFile.MOST_PANELS + " of "
                    + chosen.size() + " curves");
        }
        if (storedPoints().filter(stored -> stored.study().equals(study)).isEmpty()) {
            folder.remove(Output.POINTS);
            attempt(Output.POINTS, () -> StoredJson.bytes(PointsFile.of(study, chosen)));
        }
    }

    private Optional<PointsFile> storedPoints() {
        Path file = folder.path(Output.POINTS);
        return Files.exists(file) ? StoredJson.read(file, PointsFile.class) : Optional.empty();
    }

    /** Draws all that there is to draw, removes what is out of date, and returns the files that failed. */
    List<Output> draw(RunFile run) {
        Outcome outcome = run.results();
        String title = outcome.heading();
        List<Scatter> scatters =
                outcome.finished() && outcome.presentation().plot().points() ? scatters() : List.of();
        figure(
                Output.RATES_PNG,
                Output.RATES_PDF,
                title,
                !outcome.rows().isEmpty(),
                () -> RateFigure.draw(
                        Chart.of(outcome, outcome.presentation().plot().y())));
        figure(Output.POINTS_PNG, Output.POINTS_PDF, title, !scatters.isEmpty(), () -> ScatterFigure.draw(scatters));
        attempt(
                Output.PAGE,
                () -> Page.of(outcome, scatters, StoredJson.text(run.descriptor()), run.versions())
                        .getBytes(UTF_8));
        warnOfMissingFonts(outcome);
        return List.copyOf(failed);
    }

    private void warnOfMissingFonts(Outcome outcome) {
        Stream.concat(Stream.of(outcome.heading()), outcome.rows().stream().map(Row::name))
                .distinct()
                .filter(text -> !Typeface.canShow(text))
                .findFirst()
                .ifPresent(text -> notes.accept("No font on this machine has every character of " + Names.quote(text)
                        + ", so the figures show boxes; install one, such as Noto Sans, and use precodec report"));
    }

    private List<Scatter> scatters() {
        Optional<PointsFile> stored = storedPoints();
        if (stored.isEmpty() && !failed.contains(Output.POINTS)) {
            fail(Output.POINTS, folder.path(Output.POINTS) + " is missing or damaged; run the study again to write it");
        }
        return stored.map(PointsFile::panels).orElse(List.of());
    }

    /** The PDF goes without a heading, since a paper gives it a caption. */
    private void figure(Output png, Output pdf, String title, boolean wanted, Supplier<Drawing> drawing) {
        if (wanted) {
            attempt(pdf, () -> Pdf.of(drawing.get(), title));
            attempt(png, () -> Png.of(drawing.get().titled(title)));
        } else {
            folder.remove(png);
            folder.remove(pdf);
        }
    }

    private void attempt(Output output, Supplier<byte[]> content) {
        try {
            folder.write(output, content.get());
        } catch (UncheckedIOException | InputException worded) {
            fail(output, String.valueOf(worded.getMessage()));
        } catch (RuntimeException | LinkageError | VirtualMachineError | AWTError failure) {
            fail(output, folder.path(output) + " could not be made (" + failure + ")");
        }
    }

    private void fail(Output output, String reason) {
        failed.add(output);
        notes.accept(reason + ". The numbers are safe in " + folder.path(Output.TABLE));
    }
}
