// Times libfec's Viterbi decoder of constraint length 7 and rate 1/2, on symbols that are already quantised.
#include <algorithm>
#include <array>
#include <random>
#include <vector>

#include "contestant.h"

extern "C" {
#include <fec.h>
}

namespace {

using Bytes = std::array<unsigned char, (INFORMATION_BITS + 7) / 8>;

struct Word {
    Bytes information{};
    std::vector<unsigned char> symbols;
};

// libfec takes 0 for a sure zero and 255 for a sure one, and packs its output with the first bit highest.
Word noisyWord(std::mt19937& random) {
    std::normal_distribution<double> noise(0, DEVIATION);
    Word word;
    unsigned history = 0;
    for (int step = 0; step < STEPS; step++) {
        unsigned bit = step < INFORMATION_BITS ? random() & 1 : 0;
        if (bit) {
            word.information[step / 8] |= 0x80 >> step % 8;
        }
        history = 2 * history + bit;
        for (unsigned generator : {V27POLYA, V27POLYB}) {
            double sample = 2 * __builtin_parity(history & generator) - 1 + noise(random);
            word.symbols.push_back(std::clamp(128 + 40 * sample, 0.0, 255.0));
        }
    }
    return word;
}

}  // namespace

int main() {
    std::mt19937 random(1);
    std::vector<Word> pool(POOL);
    std::generate(pool.begin(), pool.end(), [&] { return noisyWord(random); });
    void* decoder = create_viterbi27(INFORMATION_BITS);
    Workload viterbi = [&](int count, int) {
        long wrongWords = 0;
        Bytes decoded{};
        for (int i = 0; i < count; i++) {
            Word& word = pool[i % POOL];
            init_viterbi27(decoder, 0);
            update_viterbi27_blk(decoder, word.symbols.data(), STEPS);
            chainback_viterbi27(decoder, decoded.data(), INFORMATION_BITS, 0);
            wrongWords += decoded != word.information;
        }
        return wrongWords;
    };
    serve({{"viterbi", viterbi}});
    delete_viterbi27(decoder);
}
