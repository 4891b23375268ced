package org.precodec.engine;

import org.precodec.api.Decoding;
import org.precodec.api.precoder.PrecoderProvider;

/** One line of a figure: a precoder, a kind of decoding and a label. It is immutable. */
public final class Curve {
    private final Component<PrecoderProvider> precoder;
    private final String label;
    private final Decoding decoding;

    private Curve(Component<PrecoderProvider> precoder, String label, Decoding decoding) {
        this.precoder = precoder;
        this.label = label;
        this.decoding = decoding;
    }

    /** Returns a curve with hard decoding, labelled with the precoder's name. */
    public static Curve of(Component<PrecoderProvider> precoder) {
        return new Curve(precoder, precoder.name(), Decoding.HARD);
    }

    /** Returns this curve with another label. Labels change no result. */
    public Curve withLabel(String label) {
        return new Curve(precoder, label, decoding);
    }

    /** Returns this curve with another kind of decoding. */
    public Curve withDecoding(Decoding decoding) {
        return new Curve(precoder, label, decoding);
    }

    /** Returns the precoder. */
    public Component<PrecoderProvider> precoder() {
        return precoder;
    }

    /** Returns the label, which is unique within a scenario. */
    public String label() {
        return label;
    }

    /** Returns what the receivers hand to their decoders. */
    public Decoding decoding() {
        return decoding;
    }

    @Override
    public String toString() {
        return label;
    }
}
