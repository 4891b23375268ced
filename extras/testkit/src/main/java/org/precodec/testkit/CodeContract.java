package org.precodec.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.precodec.api.InputException;
import org.precodec.api.code.Code;
import org.precodec.api.code.CodeProvider;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.api.code.FreeDistance;
import org.precodec.api.code.HardDecoder;
import org.precodec.api.code.Repetition;
import org.precodec.api.code.SoftDecoder;
import org.precodec.api.code.Trellis;

/** The rules for a code. A view or a soft decoder is checked if the code offers it. */
public abstract class CodeContract extends ProviderContract<CodeProvider> {
    private static final int WORDS = 20;
    private static final int ERROR_PATTERNS = 300;
    private static final double[] LLR_SIZES = {4, 1e-6, 1e100};

    /** Tests a provider with its defaults. */
    protected CodeContract(CodeProvider provider) {
        this(provider, Map.of());
    }

    /** Tests a provider with settings, given as in a descriptor. */
    protected CodeContract(CodeProvider provider, Map<String, ?> settings) {
        super(CodeProvider.class, provider, settings);
    }

    private Code create() {
        return provider.create(settings());
    }

    /** 1 ≤ k ≤ n, and no class of view comes twice. */
    @Test
    public void hasValidSizes() {
        Code code = create();
        assertTrue(
                code.informationLength() >= 1 && code.informationLength() <= code.length(),
                "a code needs 1 <= k <= n, but has k = " + code.informationLength() + " and n = " + code.length());
        assertEquals(
                code.views().size(),
                code.views().stream().map(Object::getClass).distinct().count(),
                "views() may hold one view of each class");
    }

    /** Both decoders recover a word that was received without errors, whatever the size of its LLRs. */
    @Test
    public void decodesWithoutNoise() {
        Code code = create();
        HardDecoder hard = code.hardDecoder();
        Optional<SoftDecoder> soft = softDecoder(code);
        for (byte[] information : messages(code)) {
            byte[] word = Codewords.encode(code, information);
            assertArrayEquals(information, Codewords.decode(code, hard, word), "hard decoding of a clean word");
            for (double size : LLR_SIZES) {
                soft.ifPresent(decoder -> assertArrayEquals(
                        information,
                        Codewords.decode(code, decoder, Codewords.llrs(word, size)),
                        "soft decoding of a clean word, with an LLR of +" + size + " for each 0"));
            }
        }
    }

    /** Even for pure noise, a result depends on neither the instance nor the words that came before. */
    @Test
    public void isRepeatable() {
        List<IntFunction<byte[]>> first = operations(create());
        List<IntFunction<byte[]>> second = operations(create());
        for (int operation = 0; operation < first.size(); operation++) {
            List<byte[]> expected =
                    IntStream.range(0, WORDS).mapToObj(first.get(operation)).toList();
            for (int word = WORDS - 1; word >= 0; word--) {
                assertArrayEquals(
                        expected.get(word),
                        second.get(operation).apply(word),
                        List.of("encoding", "hard decoding", "soft decoding").get(operation)
                                + " gives two results for one input");
            }
        }
    }

    private static List<IntFunction<byte[]>> operations(Code code) {
        HardDecoder hard = code.hardDecoder();
        List<IntFunction<byte[]>> operations = new ArrayList<>();
        operations.add(seed -> Codewords.encode(code, Samples.bits(code.informationLength(), Samples.stream(seed))));
        operations.add(seed -> Codewords.decode(code, hard, Samples.bits(code.length(), Samples.stream(seed))));
        softDecoder(code)
                .ifPresent(soft -> operations.add(seed ->
                        Codewords.decode(code, soft, Samples.gaussian(code.length(), 2, Samples.stream(seed)))));
        return operations;
    }

    /** The hard decoder corrects as many errors as {@link ErrorCorrection} says: in bursts, at the ends and spread. */
    @Test
    public void correctsWhatItPromises() {
        Code code = create();
        int promised =
                code.view(ErrorCorrection.class).map(ErrorCorrection::errors).orElse(0);
        assertTrue(2L * promised < code.length(), code.length() + " bits cannot correct " + promised + " errors");
        HardDecoder decoder = code.hardDecoder();
        RandomGenerator random = Samples.stream(1);
        for (int pattern = 0; promised > 0 && pattern < ERROR_PATTERNS; pattern++) {
            byte[] information = Samples.bits(code.informationLength(), random);
            byte[] word = Codewords.encode(code, information);
            int errors = pattern % 4 == 0 ? random.nextInt(1, promised + 1) : promised;
            int[] places = errorPlaces(pattern, errors, code.length(), random);
            for (int place : places) {
                word[place] ^= 1;
            }
            assertArrayEquals(
                    information,
                    Codewords.decode(code, decoder, word),
                    "ErrorCorrection promises " + promised + ", but errors at " + Arrays.toString(places) + " remain");
        }
    }

    /** Draws distinct places from a window: a narrow one at the start, at the end or anywhere, or the whole word. */
    private static int[] errorPlaces(int pattern, int errors, int length, RandomGenerator random) {
        int width = pattern % 5 < 3 ? Math.min(length, random.nextInt(errors, 3 * errors + 1)) : length;
        int start = switch (pattern % 5) {
            case 0 -> 0;
            case 1 -> length - width;
            default -> random.nextInt(length - width + 1);
        };
        return random.ints(start, start + width)
                .distinct()
                .limit(errors)
                .sorted()
                .toArray();
    }

    /** A code with the view {@link Repetition} sends each bit that often in a row. */
    @Test
    public void repeatsAsItSays() {
        Code code = create();
        code.view(Repetition.class).ifPresent(repetition -> {
            for (byte[] information : messages(code)) {
                byte[] expected = new byte[information.length * repetition.copies()];
                for (int i = 0; i < expected.length; i++) {
                    expected[i] = information[i / repetition.copies()];
                }
                assertArrayEquals(expected, Codewords.encode(code, information), "the code word under " + repetition);
            }
        });
    }

    /** The paths of the {@link Trellis} are the code words, no more and no fewer. */
    @Test
    public void followsItsTrellis() {
        Code code = create();
        code.view(Trellis.class).map(TrellisPaths::new).ifPresent(paths -> {
            paths.requireWellFormed(code.length());
            assertEquals(code.informationLength(), paths.log2Count(), 1e-6, "log2 of the trellis's number of paths");
            for (byte[] information : messages(code)) {
                assertTrue(paths.include(Codewords.encode(code, information)), "a code word is no path of the trellis");
            }
        });
    }

    /** No error event is lighter than the {@link FreeDistance}. Without a trellis, only one event can be tried. */
    @Test
    public void keepsItsFreeDistance() {
        Code code = create();
        code.view(FreeDistance.class).ifPresent(promise -> {
            int weight = code.view(Trellis.class)
                    .map(trellis -> new TrellisPaths(trellis).lightestEvent())
                    .orElseGet(() -> weightOfFirstBit(code));
            assertTrue(weight >= promise.distance(), promise + ", but an error event has the weight " + weight);
        });
    }

    private static int weightOfFirstBit(Code code) {
        byte[] information = new byte[code.informationLength()];
        information[0] = 1;
        byte[] word = Codewords.encode(code, information);
        return IntStream.range(0, word.length).map(i -> word[i]).sum();
    }

    /** Returns all zeros, all ones, and random information. */
    private static List<byte[]> messages(Code code) {
        RandomGenerator random = Samples.stream(1);
        List<byte[]> messages = IntStream.range(0, WORDS)
                .mapToObj(word -> Samples.bits(code.informationLength(), random))
                .toList();
        Arrays.fill(messages.get(0), (byte) 0);
        Arrays.fill(messages.get(1), (byte) 1);
        return messages;
    }

    private static Optional<SoftDecoder> softDecoder(Code code) {
        try {
            return Optional.of(code.softDecoder());
        } catch (InputException none) {
            return Optional.empty();
        }
    }
}
