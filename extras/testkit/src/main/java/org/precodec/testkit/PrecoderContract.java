package org.precodec.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Link;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.PrecoderProvider;
import org.precodec.testkit.Trial.Conditions;

/** The rules for a precoder and its receivers. Every frame is checked for its shape and its power budget. */
public abstract class PrecoderContract extends ProviderContract<PrecoderProvider> {
    /** A path loss of 96 dB. A power of two changes no rounding, so even an iterative solver takes the same steps. */
    private static final double PHYSICAL_AMPLITUDE = 0x1p-16;

    private static final double CLEAN_SNR_DB = 70;
    private static final int GUESSED_BITS = 4000;

    private final RandomGenerator random = Samples.stream(1);

    /** Tests a provider with its defaults. */
    protected PrecoderContract(PrecoderProvider provider) {
        this(provider, Map.of());
    }

    /** Tests a provider with settings, given as in a descriptor. */
    protected PrecoderContract(PrecoderProvider provider, Map<String, ?> settings) {
        super(PrecoderProvider.class, provider, settings);
    }

    /**
     * Returns the links to try, of which the provider may refuse all but one. Each must have a whole
     * {@link org.precodec.api.code.Code}. By default they combine sizes up to 4 × 4, short codes that between them offer
     * every view, BPSK, 4-QAM, 8-PSK, 16-QAM, and both kinds of decoding.
     */
    protected List<Link> links() {
        return Links.all();
    }

    /**
     * Tells whether the design removes the interference between users as the noise vanishes, which is the default. One
     * that does not, such as a matched filter, makes its round trips over orthogonal channels.
     */
    protected boolean cancelsInterference() {
        return true;
    }

    private Precoder create(Link link) {
        return provider.create(settings(), link);
    }

    private void forEachLink(BiConsumer<Link, Precoder> check) {
        Links.forEachServed(links(), this::create, check);
    }

    private ComplexMatrix fading(Link link) {
        return Samples.rayleigh(link.users(), link.antennas(), random);
    }

    /** The signal has the right shape and keeps the budget, from −30 to 100 dB, and all outputs are finite. */
    @Test
    public void keepsThePowerBudget() {
        forEachLink((link, precoder) -> {
            outputs(precoder, link, new Conditions(fading(link), -30, 0, 1), 1);
            outputs(precoder, link, new Conditions(fading(link), 15, 0.1, 1), 2);
            outputs(precoder, link, new Conditions(fading(link), 100, 0, 1), 3);
        });
    }

    /** All outputs stay finite where a user has no channel, or two users have the same. Recorded channels have both. */
    @Test
    public void survivesSingularChannels() {
        forEachLink((link, precoder) -> {
            int width = 2 * link.antennas();
            ComplexMatrix silent = fading(link);
            Arrays.fill(silent.data(), 0, width, 0);
            outputs(precoder, link, new Conditions(silent, 15, 0, 1), 1);
            ComplexMatrix twins = fading(link);
            System.arraycopy(twins.data(), 0, twins.data(), (link.users() - 1) * width, width);
            outputs(precoder, link, new Conditions(twins, 15, 0, 1), 2);
        });
    }

    /** A result depends on neither the instance nor the frames that came before. */
    @Test
    public void isRepeatable() {
        forEachLink((link, precoder) -> {
            Conditions conditions = new Conditions(fading(link), 12, 0.01, 1);
            outputs(precoder, link, new Conditions(fading(link), 6, 0, 1), 1);
            assertArrayEquals(
                    outputs(create(link), link, conditions, 2),
                    outputs(precoder, link, conditions, 2),
                    "one frame has two results; keep no state, and use only the stream that is passed in");
        });
    }

    /** The signal stays the same, to 0.1 %, when the channel and the noise are scaled together by a path loss. */
    @Test
    public void ignoresTheChannelsUnit() {
        forEachLink((link, precoder) -> {
            ComplexMatrix channel = fading(link);
            ComplexMatrix expected = new Trial(precoder, link, new Conditions(channel, 12, 0.01, 1), 1)
                    .signal()
                    .copy();
            ComplexMatrix signal =
                    new Trial(precoder, link, new Conditions(channel, 12, 0.01, PHYSICAL_AMPLITUDE), 1).signal();
            assertTrue(
                    Outputs.squaredDistance(expected.data(), signal.data()) <= 1e-6 * expected.squaredNorm(),
                    "the signal changes with the path loss at an equal SNR; look for a constant that has a unit");
        });
    }

    /** Without noise every information bit comes back, given at least as many antennas as users. */
    @Test
    public void deliversWithoutNoise() {
        List<Link> links =
                links().stream().filter(link -> link.users() <= link.antennas()).toList();
        Links.forEachServed(links, this::create, (link, precoder) -> {
            ComplexMatrix channel =
                    cancelsInterference() ? fading(link) : Samples.orthogonal(link.users(), link.antennas(), random);
            Conditions conditions = new Conditions(channel, CLEAN_SNR_DB, 0, PHYSICAL_AMPLITUDE);
            Trial trial = new Trial(precoder, link, conditions, random.nextLong());
            for (int user = 0; user < link.users(); user++) {
                assertArrayEquals(
                        trial.information(user),
                        trial.decode(user, trial.noiseless(user)),
                        "user " + user + " gets wrong bits without noise. If the design leaves interference by"
                                + " intent, override cancelsInterference()");
            }
        });
    }

    /** A receiver that is given only noise can do no better than guess. */
    @Test
    public void tellsReceiversNoData() {
        IntSummaryStatistics hits = new IntSummaryStatistics();
        while (hits.getCount() < GUESSED_BITS) {
            forEachLink((link, precoder) -> {
                Trial trial = new Trial(precoder, link, new Conditions(fading(link), 12, 0, 1), random.nextLong());
                for (int user = 0; user < link.users(); user++) {
                    double[] evidence = trial.evidence(user, Samples.gaussian(2 * link.slots(), 1, random));
                    for (int bit = 0; bit < evidence.length; bit++) {
                        hits.accept((evidence[bit] < 0 ? 1 : 0) == trial.frame().codeBit(user, bit) ? 1 : 0);
                    }
                }
            });
        }
        assertTrue(
                hits.getAverage() < 0.6,
                "from pure noise the receivers get " + hits.getSum() + " of " + hits.getCount()
                        + " bits right, so they hold the users' data");
    }

    /** Runs a frame, and returns its signal and what each decoder is handed. */
    private static double[] outputs(Precoder precoder, Link link, Conditions conditions, long seed) {
        Trial trial = new Trial(precoder, link, conditions, seed);
        return DoubleStream.concat(
                        Arrays.stream(trial.signal().data()),
                        IntStream.range(0, link.users())
                                .mapToObj(user -> trial.evidence(user, trial.noiseless(user)))
                                .flatMapToDouble(Arrays::stream))
                .toArray();
    }
}
