// Times a zero-forcing chain and the LDPC decoder of IT++. It leaves the LDPC matrix and the LLRs in the working
// directory, so that Precodec decodes the same words.
#include <itpp/itcomm.h>

#include <fstream>
#include <vector>

#include "contestant.h"

namespace {

// 4 users, 4 antennas, Rayleigh fading, 4-QAM, soft Viterbi decoding, and a transmit SNR of 15 dB.
class ZeroForcingChain {
public:
    ZeroForcingChain() { code.set_generator_polynomials(itpp::ivec("0171 0133"), 7); }

    long bitErrorsOfFrame() {
        std::vector<itpp::bvec> information;
        itpp::cmat symbols(USERS, STEPS);
        for (int user = 0; user < USERS; user++) {
            information.push_back(itpp::randb(INFORMATION_BITS));
            symbols.set_row(user, constellation.modulate_bits(code.encode_tail(information.back())));
        }
        itpp::cmat channel = itpp::randn_c(USERS, USERS);
        itpp::cmat signal = itpp::inv(channel) * symbols;
        double equalizedVariance = itpp::inv_dB(-15.0) * itpp::sumsum(itpp::sqr(signal)) / STEPS;
        itpp::cmat clean = channel * signal;
        itpp::AWGN_Channel noise(equalizedVariance);
        long errors = 0;
        for (int user = 0; user < USERS; user++) {
            itpp::vec llrs =
                constellation.demodulate_soft_bits(noise(clean.get_row(user)), equalizedVariance, itpp::APPROX);
            errors += itpp::BERC::count_errors(information[user], code.decode_tail(llrs));
        }
        return errors;
    }

private:
    static constexpr int USERS = 4;
    itpp::Convolutional_Code code;
    itpp::QAM constellation{4};
};

// A regular (3, 6) code without cycles of length 4, and the word of zeros in BPSK at an Eb/N0 of 2 dB.
class LdpcWords {
public:
    LdpcWords() {
        itpp::LDPC_Parity_Regular matrix;
        matrix.generate(LENGTH, 3, 6, "rand", "200 6");
        matrix.save_alist("ldpc.alist");
        code.set_code(&matrix, nullptr, false);
        code.set_exit_conditions(40, true, true);
        double variance = itpp::inv_dB(-2.0);
        std::ofstream file("ldpc.llrs", std::ios::binary);
        for (int word = 0; word < WORDS; word++) {
            itpp::vec llrs = 2 / variance * (1 + std::sqrt(variance) * itpp::randn(LENGTH));
            file.write(reinterpret_cast<const char*>(llrs._data()), LENGTH * sizeof(double));
            words.push_back(code.get_llrcalc().to_qllr(llrs));
        }
    }

    bool fails(long index) {
        code.bp_decode(words[index % WORDS], decoded);
        return itpp::min(decoded) < 0;
    }

private:
    static constexpr int LENGTH = 1008;
    static constexpr int WORDS = 4096;
    itpp::LDPC_Code code;
    std::vector<itpp::QLLRvec> words;
    itpp::QLLRvec decoded;
};

}  // namespace

int main() {
    itpp::RNG_reset(1);
    ZeroForcingChain chain;
    LdpcWords ldpc;
    Workload frames = [&](int count, int seed) {
        itpp::RNG_reset(seed);
        long errors = 0;
        for (int i = 0; i < count; i++) {
            errors += chain.bitErrorsOfFrame();
        }
        return errors;
    };
    Workload words = [&](int count, int seed) {
        long wrongWords = 0;
        for (int i = 0; i < count; i++) {
            wrongWords += ldpc.fails(long{seed} * count + i);
        }
        return wrongWords;
    };
    serve({{"chain", frames}, {"ldpc", words}});
}
