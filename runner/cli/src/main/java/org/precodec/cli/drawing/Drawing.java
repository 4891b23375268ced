package org.precodec.cli.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/** A page of marks, later ones on top. Lengths are in points of 1/72 inch, and y grows downwards. */
public final class Drawing {
    /** The colour of text and axes. */
    public static final Color INK = new Color(0x1a1a1a);

    /** Which part of a text lies at the position given. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    sealed interface Mark {}

    record Fill(Shape shape, Color colour) implements Mark {}

    record Line(Shape shape, Color colour, BasicStroke stroke) implements Mark {}

    /** One line of text, whose baseline starts at the origin of {@code place}. */
    record Text(String text, double size, AffineTransform place) implements Mark {}

    private final double width;
    private final double height;
    private final List<Mark> marks = new ArrayList<>();

    public Drawing(double width, double height) {
        this.width = width;
        this.height = height;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    List<Mark> marks() {
        return marks;
    }

    public void fill(Shape shape, Color colour) {
        marks.add(new Fill(shape, colour));
    }

    /** Draws an outline, solid or with the lengths of its dashes and gaps in turn. */
    public void stroke(Shape shape, Color colour, double thickness, float... dashes) {
        float[] pattern = dashes.length == 0 ? null : dashes;
        BasicStroke stroke =
                new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, pattern, 0);
        marks.add(new Line(shape, colour, stroke));
    }

    public void line(double x1, double y1, double x2, double y2, Color colour, double thickness) {
        stroke(new Line2D.Double(x1, y1, x2, y2), colour, thickness);
    }

    /** Writes one line of text on the baseline y. */
    public void text(String text, double size, double x, double y, Anchor anchor) {
        double start = x - Typeface.width(text, size) * anchor.ordinal() / 2;
        marks.add(new Text(Typeface.printable(text), size, AffineTransform.getTranslateInstance(start, y)));
    }

    /** Writes centred lines of text, the first on the baseline y. */
    public void lines(List<String> lines, double size, double x, double y) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), size, x, y + i * Typeface.LEADING * size, Anchor.MIDDLE);
        }
    }

    /** Writes text that reads upwards on the baseline x, centred on y. */
    public void upwardText(String text, double size, double x, double y) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y + Typeface.width(text, size) / 2);
        place.quadrantRotate(-1);
        marks.add(new Text(Typeface.printable(text), size, place));
    }

    /** Returns a taller copy with a heading above it. */
    public Drawing titled(String title) {
        double size = 9;
        List<String> lines = Typeface.wrap(title, size, width - 16, 3);
        double shift = 5 + lines.size() * Typeface.LEADING * size;
        Drawing titled = new Drawing(width, height + shift);
        titled.lines(lines, size, width / 2, 4 + size);
        AffineTransform down = AffineTransform.getTranslateInstance(0, shift);
        for (Mark mark : marks) {
            if (mark instanceof Fill fill) {
                titled.fill(down.createTransformedShape(fill.shape), fill.colour);
            } else if (mark instanceof Line line) {
                titled.marks.add(new Line(down.createTransformedShape(line.shape), line.colour, line.stroke));
            } else if (mark instanceof Text text) {
                AffineTransform place = new AffineTransform(down);
                place.concatenate(text.place);
                titled.marks.add(new Text(text.text, text.size, place));
            }
        }
        return titled;
    }
}
