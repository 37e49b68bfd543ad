// Shared by the native peers: times a few solves after a warm-up, and prints the median milliseconds and value.
#pragma once
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

inline double sphere(const std::vector<double>& x)
{
    double sum = 0;
    for (double coordinate : x) sum += coordinate * coordinate;
    return sum;
}

template <class Solve> void report(int runs, int firstSeed, Solve solve)
{
    std::vector<double> times, values;
    solve(0);
    for (int seed = firstSeed; seed < firstSeed + runs; seed++)
    {
        auto start = std::chrono::steady_clock::now();
        values.push_back(solve(seed));
        times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }

    std::sort(times.begin(), times.end());
    std::sort(values.begin(), values.end());
    std::printf("%.6g %.6g\n", times[runs / 2], values[runs / 2]);
}
