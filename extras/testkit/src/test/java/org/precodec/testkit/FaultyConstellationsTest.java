package org.precodec.testkit;

import static org.precodec.testkit.Faulty.assertCaught;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.precodec.api.View;
import org.precodec.api.constellation.Constellation;
import org.precodec.api.constellation.ConstellationProvider;
import org.precodec.api.provider.Settings;

class FaultyConstellationsTest {
    private static final Constellation QAM = Constellation.of(-1, 1, -1, -1, 1, 1, 1, -1);
    private static final Constellation RELABELLED = Constellation.of(1, 1, 1, -1, -1, 1, -1, -1);

    /** 4-QAM with parts that may disagree. */
    private static class Mixed extends Faulty implements ConstellationProvider, Constellation {
        private final double scale;
        private final Constellation decisions;
        private final double varianceFactor;
        private final Constellation geometry;

        Mixed(double scale, Constellation decisions, double varianceFactor, Constellation geometry) {
            this.scale = scale;
            this.decisions = decisions;
            this.varianceFactor = varianceFactor;
            this.geometry = geometry;
        }

        ConstellationContract contract() {
            return new ConstellationContract(this) {};
        }

        @Override
        public Constellation create(Settings settings) {
            return this;
        }

        @Override
        public int bitsPerSymbol() {
            return 2;
        }

        @Override
        public double[] points() {
            return Arrays.stream(QAM.points()).map(value -> scale * value).toArray();
        }

        @Override
        public void decide(double[] samples, byte[] bits) {
            decisions.decide(samples, bits);
        }

        @Override
        public void llrs(double[] samples, double noiseVariance, double[] llrs) {
            QAM.llrs(samples, varianceFactor * noiseVariance, llrs);
        }

        @Override
        public List<View> views() {
            return geometry.views();
        }
    }

    @Test
    void partsThatAgreeAreSound() {
        Faulty.assertSound(new Mixed(1, QAM, 1, QAM).contract());
    }

    @Test
    void tooMuchEnergy() {
        assertCaught(new Mixed(Math.sqrt(2), QAM, 1, QAM).contract(), "hasValidPoints", "mean energy");
    }

    @Test
    void decisionsWithOtherLabels() {
        assertCaught(new Mixed(1, RELABELLED, 1, QAM).contract(), "decidesWithoutNoise", "labels");
    }

    @Test
    void misplacedThresholds() {
        Constellation skewed = Constellation.of(-1, 1.2, -1, -1, 1, 1, 1, -1);
        assertCaught(new Mixed(1, skewed, 1, QAM).contract(), "decidesTheNearestPoint", "distance");
    }

    @Test
    void theVarianceOfOneAxisTakenForTheComplexOne() {
        assertCaught(new Mixed(1, QAM, 2, QAM).contract(), "givesTrueLlrs", "noise variance");
    }

    @Test
    void viewsOfOtherPoints() {
        assertCaught(new Mixed(1, QAM, 1, RELABELLED).contract(), "hasTrueViews", "AmplitudeAxes describes other");
        Constellation turned = Constellation.of(1, 0, 0, 1, 0, -1, -1, 0);
        assertCaught(new Mixed(1, QAM, 1, turned).contract(), "hasTrueViews", "PhaseRing describes other");
    }
}
