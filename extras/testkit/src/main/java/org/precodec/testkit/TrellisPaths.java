package org.precodec.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.precodec.api.code.Trellis;
import org.precodec.api.code.Trellis.Branch;
import org.precodec.api.code.Trellis.Section;

/** Forward passes over the paths of a trellis that start in state 0. */
record TrellisPaths(Trellis trellis) {
    private static final int UNREACHED = Integer.MAX_VALUE / 2;

    void requireWellFormed(int length) {
        for (Section section : trellis.sections()) {
            assertTrue(
                    section.branches().contains(new Branch(0, 0, 0)),
                    "the zero word must stay in the trellis's state 0");
            for (Branch branch : section.branches()) {
                assertTrue(
                        Math.min(branch.from(), branch.to()) >= 0
                                && Math.max(branch.from(), branch.to()) < trellis.states()
                                && (long) branch.output() >> section.positions().size() == 0,
                        () -> branch + " has a state or an output bit that the trellis lacks");
            }
        }
        List<Integer> sent = trellis.sections().stream()
                .flatMap(section -> section.positions().stream())
                .filter(position -> position != Trellis.PUNCTURED)
                .sorted()
                .toList();
        assertEquals(IntStream.range(0, length).boxed().toList(), sent, "the trellis must name each position once");
    }

    double log2Count() {
        double[] shares = new double[trellis.states()];
        shares[0] = 1;
        double log = 0;
        for (Section section : trellis.sections()) {
            double[] next = new double[shares.length];
            for (Branch branch : section.branches()) {
                next[branch.to()] += shares[branch.from()];
            }
            double growth = Arrays.stream(next).sum();
            log += Math.log(growth);
            Arrays.setAll(shares, state -> next[state] / growth);
        }
        return log / Math.log(2);
    }

    boolean include(byte[] word) {
        BitSet states = new BitSet();
        states.set(0);
        for (Section section : trellis.sections()) {
            int sent = sentMask(section);
            int wanted = 0;
            for (int bit = 0; bit < section.positions().size(); bit++) {
                wanted |=
                        ((sent >> bit) & 1) == 0 ? 0 : word[section.positions().get(bit)] << bit;
            }
            BitSet next = new BitSet();
            for (Branch branch : section.branches()) {
                if (states.get(branch.from()) && (branch.output() & sent) == wanted) {
                    next.set(branch.to());
                }
            }
            states = next;
        }
        return !states.isEmpty();
    }

    /** Returns the least weight of a path that leaves the zero word and comes back to state 0. */
    int lightestEvent() {
        int lightest = UNREACHED;
        int[] weights = new int[trellis.states()];
        Arrays.fill(weights, UNREACHED);
        for (Section section : trellis.sections()) {
            weights[0] = 0;
            int sent = sentMask(section);
            int[] next = new int[weights.length];
            Arrays.fill(next, UNREACHED);
            for (Branch branch : section.branches()) {
                if (branch.from() != 0 || branch.to() != 0 || branch.output() != 0) {
                    int weight = weights[branch.from()] + Integer.bitCount(branch.output() & sent);
                    next[branch.to()] = Math.min(next[branch.to()], weight);
                }
            }
            lightest = Math.min(lightest, next[0]);
            weights = next;
        }
        return lightest;
    }

    private static int sentMask(Section section) {
        return IntStream.range(0, section.positions().size())
                .filter(bit -> section.positions().get(bit) != Trellis.PUNCTURED)
                .map(bit -> 1 << bit)
                .sum();
    }
}
