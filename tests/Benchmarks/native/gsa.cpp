// Classic GSA in straightforward C++. Usage: gsa DIMENSION EVALUATIONS RUNS FIRST-SEED
#include "timing.hpp"
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <numeric>

// xoshiro256+ (Blackman and Vigna), the family that .NET's Random uses; std::mt19937_64 would be slower.
struct Random
{
    std::uint64_t s[4];

    explicit Random(std::uint64_t seed) : s{seed + 1, 0x9E3779B97F4A7C15, 0xBF58476D1CE4E5B9, 0x94D049BB133111EB}
    {
        for (int warm = 0; warm < 20; warm++) next();
    }

    double next()
    {
        std::uint64_t sum = s[0] + s[3], shifted = s[1] << 17;
        s[2] ^= s[0];
        s[3] ^= s[1];
        s[1] ^= s[2];
        s[0] ^= s[3];
        s[2] ^= shifted;
        s[3] = (s[3] << 45) | (s[3] >> 19);
        return (sum >> 11) * 0x1p-53;
    }
};

static double minimize(int dimension, int iterations, int seed)
{
    const int agents = 50;
    const double lower = -100, upper = 100, epsilon = std::numeric_limits<double>::epsilon();
    Random random(seed);
    std::vector<std::vector<double>> x(agents, std::vector<double>(dimension)), v = x, a = x;
    std::vector<double> values(agents), masses(agents);
    std::vector<int> ranking(agents);
    for (auto& point : x)
        for (double& coordinate : point) coordinate = lower + random.next() * (upper - lower);

    double record = INFINITY;
    for (int t = 1; t <= iterations; t++)
    {
        for (int i = 0; i < agents; i++) values[i] = sphere(x[i]);
        std::iota(ranking.begin(), ranking.end(), 0);
        std::sort(ranking.begin(), ranking.end(), [&](int i, int j) { return values[i] < values[j]; });
        double best = values[ranking.front()], worst = values[ranking.back()], total = 0;
        record = std::min(record, best);
        for (int i = 0; i < agents; i++) total += masses[i] = best == worst ? 1 : (values[i] - worst) / (best - worst);

        double progress = double(t) / iterations, gravity = 100 * std::exp(-20 * progress);
        int attractors = std::lround(agents * (2 + 98 * (1 - progress)) / 100);
        for (int i = 0; i < agents; i++)
        {
            std::fill(a[i].begin(), a[i].end(), 0);
            for (int k = 0; k < attractors; k++)
            {
                int j = ranking[k];
                if (j == i) continue;
                double squared = 0;
                for (int d = 0; d < dimension; d++) squared += (x[j][d] - x[i][d]) * (x[j][d] - x[i][d]);
                double strength = gravity * masses[j] / total / (std::sqrt(squared) + epsilon);
                for (int d = 0; d < dimension; d++) a[i][d] += random.next() * strength * (x[j][d] - x[i][d]);
            }
        }

        for (int i = 0; i < agents; i++)
            for (int d = 0; d < dimension; d++)
            {
                x[i][d] += v[i][d] = random.next() * v[i][d] + a[i][d];
                if (x[i][d] < lower || x[i][d] > upper) x[i][d] = lower + random.next() * (upper - lower);
            }
    }

    return record;
}

int main(int, char** arguments)
{
    int dimension = std::atoi(arguments[1]), evaluations = std::atoi(arguments[2]);
    report(std::atoi(arguments[3]), std::atoi(arguments[4]), [&](int seed) { return minimize(dimension, evaluations / 50, seed); });
}
