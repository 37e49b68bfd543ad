// The problems of Realistic/Problems, statement for statement. Each writes its objective and then its constraints.
#pragma once
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <string>

inline double noise(int index) { return std::sin(index * index); }

inline double square(double x) { return x * x; }

template <int Count, class Make> auto tabulate(Make make)
{
    std::array<decltype(make(0)), Count> table;
    for (int index = 0; index < Count; index++) table[index] = make(index);
    return table;
}

namespace decay
{
inline double model(double time, double fast, double fastLife, double slow, double slowLife, double background)
{
    return fast * std::exp(-time / fastLife) + slow * std::exp(-time / slowLife) + background;
}

const auto measurements =
    tabulate<200>([](int i) { return std::pair{0.1 * i, model(0.1 * i, 800, 0.7, 250, 4.5, 12) + 3 * noise(i)}; });

inline void evaluate(const double* x, double* values)
{
    double sum = 0;
    for (auto [time, counts] : measurements) sum += square(counts - model(time, x[0], x[1], x[2], x[3], x[4]));
    values[0] = sum;
}
}

namespace peaks
{
inline double peak(double channel, double height, double centre, double width)
{
    double distance = (channel - centre) / width;
    return height * std::exp(-0.5 * distance * distance);
}

const auto spectrum =
    tabulate<250>([](int i) { return peak(i, 60, 80, 18) + peak(i, 95, 120, 14) + peak(i, 40, 165, 25) + 2 * noise(i); });

inline void evaluate(const double* x, double* values)
{
    double sum = 0;
    for (int i = 0; i < 250; i++)
        sum += square(spectrum[i] - (peak(i, x[0], x[1], x[2]) + peak(i, x[3], x[4], x[5]) + peak(i, x[6], x[7], x[8])));
    values[0] = sum;
}
}

namespace doseResponse
{
inline double hill(double dose, double bottom, double top, double halfDose, double slope)
{
    return bottom + (top - bottom) / (1 + std::pow(halfDose / dose, slope));
}

const auto wells = tabulate<48>([](int well) {
    double dose = 0.01 * std::pow(2, well / 3);
    return std::pair{dose, hill(dose, 8, 96, 1.9, 1.3) + 4 * noise(well)};
});

inline void evaluate(const double* x, double* values)
{
    double sum = 0;
    for (auto [dose, response] : wells) sum += square(response - hill(dose, x[0], x[1], x[2], x[3]));
    values[0] = sum;
}
}

namespace predators
{
constexpr int years = 25, stepsPerYear = 10;
constexpr double timeStep = 1.0 / stepsPerYear, trueRates[] = {0.55, 0.028, 0.8, 0.024};

struct Animals
{
    double hares = 30, lynxes = 4;
};

inline Animals afterYear(Animals now, const double* rates)
{
    auto change = [=](double hares, double lynxes) {
        return Animals{hares * (rates[0] - rates[1] * lynxes), lynxes * (rates[3] * hares - rates[2])};
    };
    for (int step = 0; step < stepsPerYear; step++)
    {
        auto [h1, l1] = change(now.hares, now.lynxes);
        auto [h2, l2] = change(now.hares + timeStep / 2 * h1, now.lynxes + timeStep / 2 * l1);
        auto [h3, l3] = change(now.hares + timeStep / 2 * h2, now.lynxes + timeStep / 2 * l2);
        auto [h4, l4] = change(now.hares + timeStep * h3, now.lynxes + timeStep * l3);
        now.hares += timeStep / 6 * (h1 + 2 * h2 + 2 * h3 + h4);
        now.lynxes += timeStep / 6 * (l1 + 2 * l2 + 2 * l3 + l4);
    }

    return now;
}

const auto counts = tabulate<years>([now = Animals{}](int year) mutable {
    now = afterYear(now, trueRates);
    return Animals{now.hares + 2 * noise(year), now.lynxes + 2 * noise(years + year)};
});

inline void evaluate(const double* x, double* values)
{
    Animals now;
    double sum = 0;
    for (Animals count : counts)
    {
        now = afterYear(now, x);
        sum += square(now.hares - count.hares) + square(now.lynxes - count.lynxes);
    }

    values[0] = sum;
}
}

namespace pid
{
constexpr double timeStep = 0.05, heaterLag = 1.5, chamberLag = 5, mostPower = 3;
constexpr int steps = 1200, delaySteps = 20;

inline void evaluate(const double* x, double* values)
{
    double gain = x[0], integralTime = x[1], derivativeTime = x[2], delayed[delaySteps] = {};
    double heater = 0, chamber = 0, integral = 0, filtered = 0, weightedError = 0, overshoot = 0;
    for (int step = 0; step < steps; step++)
    {
        double measured = delayed[step % delaySteps], error = 1 - measured;
        delayed[step % delaySteps] = chamber;

        double slope = (-measured - filtered) / (derivativeTime / 10 + timeStep);
        filtered += slope * timeStep;

        double wanted = gain * (error + integral / integralTime + derivativeTime * slope);
        double power = std::clamp(wanted, 0.0, mostPower);
        if (power == wanted) integral += error * timeStep;

        heater += (power - heater) / heaterLag * timeStep;
        chamber += (heater - chamber - (step < steps / 2 ? 0 : 0.5)) / chamberLag * timeStep;

        weightedError += step % (steps / 2) * timeStep * std::abs(1 - chamber) * timeStep;
        overshoot = std::max(overshoot, chamber - 1);
    }

    values[0] = weightedError + 100 * std::max(0.0, overshoot - 0.02);
}
}

namespace arm
{
struct Point
{
    double x, y, z;

    Point operator+(Point other) const { return {x + other.x, y + other.y, z + other.z}; }
    Point operator*(double factor) const { return {factor * x, factor * y, factor * z}; }
    double squaredDistanceTo(Point other) const { return square(x - other.x) + square(y - other.y) + square(z - other.z); }
};

inline void turn(Point& first, Point& second, double angle)
{
    double sin = std::sin(angle), cos = std::cos(angle);
    Point turned = first * cos + second * sin;
    second = second * cos + first * -sin;
    first = turned;
}

inline void evaluate(const double* angles, double* values)
{
    constexpr double links[] = {0.45, 0.4, 0.1};
    Point place{}, side{1, 0, 0}, front{0, 1, 0}, along{0, 0, 1}, wrist{};
    for (int link = 0; link < 3; link++)
    {
        turn(side, front, angles[2 * link]);
        turn(along, side, angles[2 * link + 1]);
        wrist = place;
        place = place + along * links[link];
    }

    values[0] = wrist.squaredDistanceTo({0.5, 0.2, 0.3}) + place.squaredDistanceTo({0.5, 0.2, 0.2});
}
}

namespace atoms
{
inline void evaluate(const double* x, double* values)
{
    double energy = 0;
    for (int i = 0; i < 39; i += 3)
        for (int j = i + 3; j < 39; j += 3)
        {
            double squared = square(x[i] - x[j]) + square(x[i + 1] - x[j + 1]) + square(x[i + 2] - x[j + 2]);
            double attraction = 1 / (squared * squared * squared);
            energy += 4 * attraction * (attraction - 1);
        }

    values[0] = energy;
}
}

namespace portfolio
{
constexpr int assets = 20;
constexpr double safeReturn = 0.02;

inline double volatility(int asset) { return 0.2 + 0.08 * noise(asset); }

const auto returns = tabulate<assets>([](int i) { return safeReturn + volatility(i) * (0.3 + 0.08 * noise(assets + i)); });
const auto covariance = tabulate<assets>([](int i) {
    return tabulate<assets>([=](int j) { return volatility(i) * volatility(j) * (i == j ? 1 : i % 4 == j % 4 ? 0.5 : 0.2); });
});

inline void evaluate(const double* holdings, double* values)
{
    double total = 0, weights[assets], expected = 0, variance = 0;
    for (int i = 0; i < assets; i++) total += holdings[i];
    for (int i = 0; i < assets; i++) weights[i] = holdings[i] / total;
    for (int i = 0; i < assets; i++)
    {
        expected += weights[i] * returns[i];
        for (int j = 0; j < assets; j++) variance += weights[i] * weights[j] * covariance[i][j];
    }

    values[0] = -(expected - safeReturn) / std::sqrt(variance);
}
}

namespace weldedBeam
{
constexpr double load = 6000, overhang = 14, modulus = 30e6, shearModulus = 12e6;

inline void evaluate(const double* x, double* values)
{
    double weld = x[0], length = x[1], height = x[2], width = x[3];
    double direct = load / (std::sqrt(2) * weld * length), halfDepth = (weld + height) / 2;
    double radius = std::sqrt(length * length / 4 + halfDepth * halfDepth);
    double inertia = 2 * std::sqrt(2) * weld * length * (length * length / 12 + halfDepth * halfDepth);
    double twisting = load * (overhang + length / 2) * radius / inertia;
    double critical = 4.013 * modulus * height * width * width * width / (6 * overhang * overhang)
        * (1 - height / (2 * overhang) * std::sqrt(modulus / (4 * shearModulus)));
    values[0] = 1.10471 * weld * weld * length + 0.04811 * height * width * (overhang + length);
    values[1] = std::sqrt(direct * direct + direct * twisting * length / radius + twisting * twisting) / 13600 - 1;
    values[2] = 6 * load * overhang / (width * height * height) / 30000 - 1;
    values[3] = 4 * load * overhang * overhang * overhang / (modulus * height * height * height * width) / 0.25 - 1;
    values[4] = 1 - critical / load;
    values[5] = weld - width;
}
}

struct Functions
{
    void (*evaluate)(const double* x, double* values);
    int constraints = 0;
};

const std::map<std::string, Functions> problems = {
    {"Decay", {decay::evaluate}}, {"Peaks", {peaks::evaluate}}, {"DoseResponse", {doseResponse::evaluate}},
    {"Predators", {predators::evaluate}}, {"Pid", {pid::evaluate}}, {"Arm", {arm::evaluate}}, {"Atoms", {atoms::evaluate}},
    {"Portfolio", {portfolio::evaluate}}, {"WeldedBeam", {weldedBeam::evaluate, 5}},
};
