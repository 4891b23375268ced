package org.precodec.precoders.trellis;

import static org.precodec.precoders.kernel.ProductTable.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precodec.api.code.Trellis;

/** The weight of each section's outputs, the product of the discounted w of the bits they set, for a lane of users. */
final class BranchWeights {
    /** For each section, the offset of its first output in an array of weights. The last entry is that array's length. */
    final int[] starts;

    private final double discount;

    /** The bits of output i, over all sections, are {@code bits[firstBits[i]]} up to those of the next output. */
    private final int[] firstBits;

    private final int[] bits;

    BranchWeights(Trellis trellis, SectionShape[] shapes, double discount) {
        this.discount = discount;
        starts = new int[shapes.length + 1];
        List<Integer> firsts = new ArrayList<>(List.of(0));
        List<Integer> sent = new ArrayList<>();
        for (int section = 0; section < shapes.length; section++) {
            List<Integer> positions = trellis.sections().get(section).positions();
            for (int output : shapes[section].outputs) {
                for (int j = 0; j < positions.size(); j++) {
                    if (((output >> j) & 1) != 0 && positions.get(j) != Trellis.PUNCTURED) {
                        sent.add(positions.get(j));
                    }
                }
                firsts.add(sent.size());
            }
            starts[section + 1] = LANES * (firsts.size() - 1);
        }
        firstBits = firsts.stream().mapToInt(Integer::intValue).toArray();
        bits = sent.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Writes one lane of the weights. */
    void multiply(double[] factors, int lane, double[] weights) {
        for (int output = 0, next = 0; output < firstBits.length - 1; output++) {
            double weight = 1;
            for (; next < firstBits[output + 1]; next++) {
                weight *= discount * factors[bits[next]];
            }
            weights[LANES * output + lane] = weight;
        }
    }

    /** Turns one lane of derivatives by each output's ln weight into derivatives by each bit's ln w. */
    void distribute(double[] outputShares, int lane, double[] shares) {
        Arrays.fill(shares, 0);
        for (int output = 0, next = 0; output < firstBits.length - 1; output++) {
            for (; next < firstBits[output + 1]; next++) {
                shares[bits[next]] += outputShares[LANES * output + lane];
            }
        }
    }
}
