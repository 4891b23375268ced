package org.precodec.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.precodec.api.precoder.Frame;
import org.precodec.codecs.Codes;
import org.precodec.codecs.ConvolutionalOptions;
import org.precodec.codecs.LdpcAlgorithm;
import org.precodec.codecs.LdpcOptions;

/** The time of one word or frame in each kernel's caller. Each setting has a JVM, and so a choice of kernels, to itself. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init") // JMH fills the states.
public class KernelBenchmarks {
    private static final int FRAMES = 8;

    @State(Scope.Thread)
    public static class Twins {
        @Param({"vector", "scalar"})
        public String kernels;

        void choose() {
            System.setProperty("precodec.kernels", kernels);
        }
    }

    @State(Scope.Thread)
    public static class Viterbi extends Twins {
        @Param({"23 35", "171 133", "133 171 165", "561 753"})
        public String generators;

        private DecoderWork work;
        private long word;

        @Setup
        public void prepare() {
            choose();
            int[] taps = Arrays.stream(generators.split(" "))
                    .mapToInt(octal -> Integer.parseInt(octal, 8))
                    .toArray();
            work = DecoderWork.of(
                    Codes.convolutional(ConvolutionalOptions.defaults().withGenerators(taps)),
                    DecoderWork.VITERBI_DEVIATION);
        }
    }

    @State(Scope.Thread)
    public static class Ldpc {
        @Param
        public LdpcAlgorithm algorithm;

        private DecoderWork work;
        private long word;

        @Setup
        public void prepare() {
            work = DecoderWork.of(
                    Codes.regularLdpc(1008, 0.5, 1, LdpcOptions.defaults().withAlgorithm(algorithm)), 0.8);
        }
    }

    @State(Scope.Thread)
    public static class Precoding extends Twins {
        @Param({"ccp", "ccp-exact", "ccp-trellis"})
        public String precoder;

        private ChainWork.Recording recording;

        @Setup
        public void prepare() {
            choose();
            recording = new ChainWork(List.of(precoder, "hard", "convolutional", "15", "1")).record(FRAMES);
        }
    }

    @Benchmark
    public boolean viterbi(Viterbi state) {
        return state.work.fails(state.word++);
    }

    @Benchmark
    public boolean ldpc(Ldpc state) {
        return state.work.fails(state.word++);
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void precoding(Precoding state, Blackhole sink) {
        for (Frame frame : state.recording.frames()) {
            sink.consume(state.recording.precoder().precode(frame, new SplittableRandom(1)));
        }
    }
}
