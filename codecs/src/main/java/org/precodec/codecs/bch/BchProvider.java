package org.precodec.codecs.bch;

import java.util.List;
import org.precodec.api.code.Code;
import org.precodec.api.code.CodeProvider;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Settings;

/** Provides {@code bch}. */
public final class BchProvider implements CodeProvider {
    private static final Parameter<Integer> LENGTH = Parameter.integer(
            "n", "The length of a word: 7, 15, 31, 63, 127, 255, 511 or 1023.", 7, BchCode.MAX_LENGTH);
    private static final Parameter<Integer> BITS = Parameter.integer(
            "k", "The information bits in a word, such as 45 for n = 63 or 92 for n = 127.", 1, BchCode.MAX_LENGTH);

    @Override
    public String name() {
        return "bch";
    }

    @Override
    public String description() {
        return "Binary primitive BCH code, which corrects t errors";
    }

    @Override
    public String details() {
        return """
                The narrow-sense code over GF(2^m), built on the primitive polynomial of the smallest value. The k \
                information bits come first, the highest power first. t is the largest designed value that gives this \
                k. A pair (n, k) that does not exist is refused with the nearest that do.

                Hard decoding is algebraic (Berlekamp-Massey) and corrects up to t errors. Where it fails, the \
                received information bits stand.

                Soft decoding is Chase's second algorithm on the 6 \
                least reliable bits. That comes near maximum likelihood for small t, and gains less over hard \
                decoding as t grows. With t = 1 it is exactly maximum likelihood, as for hamming.""";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LENGTH, BITS);
    }

    @Override
    public Code create(Settings settings) {
        return BchCode.of(settings.get(LENGTH), settings.get(BITS));
    }
}
