// The C++ side of org.precodec.benchmarks.Contestant: reads "count seed workload" and answers "seconds errors".
#pragma once

#include <cstdio>
#include <ctime>
#include <functional>
#include <iostream>
#include <map>
#include <string>

// Does a count of words or frames, and returns the errors that were left.
using Workload = std::function<long(int count, int seed)>;

// The words that a decoder takes in turn: too many for the branch predictor to learn.
constexpr int POOL = 64;
constexpr int INFORMATION_BITS = 498;
constexpr int STEPS = INFORMATION_BITS + 6;
constexpr double DEVIATION = 0.6;

inline double threadSeconds() {
    timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

inline void serve(const std::map<std::string, Workload>& workloads) {
    int count, seed;
    std::string name;
    while (std::cin >> count >> seed >> name) {
        double start = threadSeconds();
        long errors = workloads.at(name)(count, seed);
        std::printf("%.9f %ld\n", threadSeconds() - start, errors);
        std::fflush(stdout);
    }
}
