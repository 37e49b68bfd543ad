// NLopt's local methods, from the guess and then from random starts. Gradients are forward differences, and are counted.
#include "serve.hpp"
#include <nlopt.h>
#include <numeric>
#include <random>

// These methods approach a constraint from either side, and only the inside counts.
constexpr double margin = 1e-6, differenceStep = 1e-8;

// The values and slopes at the last point, so that the objective and the constraints share their evaluations.
class Descent
{
public:
    Descent(Search& search, nlopt_opt optimiser, bool isScaled)
        : search(search), optimiser(optimiser), isScaled(isScaled), size(search.dimension()),
          count(1 + search.functions.constraints), values(count), probed(count), scales(count, 1), slopes(count * size)
    {
    }

    // SLSQP starts from a unit Hessian, which suits functions divided by their gradient's length at the start.
    double start(const double* x)
    {
        if (!isScaled) return 1;
        moveTo(x, true);
        for (int row = 0; row < count; row++)
        {
            const double* gradient = &slopes[row * size];
            double length = std::sqrt(std::inner_product(gradient, gradient + size, gradient, 0.0));
            scales[row] = length > 0 && std::isfinite(length) ? 1 / length : 1;
        }

        return scales[0];
    }

    static double objective(unsigned, const double* x, double* gradient, void* self)
    {
        return static_cast<Descent*>(self)->read(0, x, gradient);
    }

    static void constraints(unsigned count, double* results, unsigned size, const double* x, double* gradients, void* self)
    {
        for (unsigned row = 0; row < count; row++)
            results[row] = static_cast<Descent*>(self)->read(1 + row, x, gradients ? gradients + row * size : nullptr);
    }

private:
    Search& search;
    nlopt_opt optimiser;
    bool isScaled, hasSlopes = false;
    int size, count;
    Numbers point, values, probed, scales, slopes;

    double read(int row, const double* x, double* gradient)
    {
        moveTo(x, gradient);
        for (int i = 0; gradient && i < size; i++) gradient[i] = scales[row] * slopes[row * size + i];
        return scales[row] * (values[row] + (row > 0 ? margin : 0));
    }

    void moveTo(const double* x, bool needsSlopes)
    {
        if (point.empty() || !std::equal(point.begin(), point.end(), x))
        {
            point.assign(x, x + size);
            search.evaluate(x, values.data());
            hasSlopes = false;
        }

        for (int i = 0; needsSlopes && !hasSlopes && i < size; i++)
        {
            double step = x[i] + differenceStep <= 1 ? differenceStep : -differenceStep;
            point[i] += step;
            search.evaluate(point.data(), probed.data());
            point[i] = x[i];
            for (int row = 0; row < count; row++) slopes[row * size + i] = (probed[row] - values[row]) / step;
        }

        hasSlopes |= needsSlopes;
        if (search.isOver) nlopt_force_stop(optimiser);
    }
};

void solve(Search& search, unsigned seed, nlopt_algorithm algorithm, bool isScaled)
{
    int size = search.dimension(), constraints = search.functions.constraints;
    bool isWrapped = constraints > 0 && algorithm != NLOPT_LD_SLSQP && algorithm != NLOPT_LN_COBYLA;
    nlopt_opt optimiser = nlopt_create(isWrapped ? NLOPT_AUGLAG : algorithm, size);
    Descent descent(search, optimiser, isScaled);
    nlopt_set_lower_bounds1(optimiser, 0);
    nlopt_set_upper_bounds1(optimiser, 1);
    nlopt_set_min_objective(optimiser, Descent::objective, &descent);
    Numbers margins(constraints, margin);
    if (constraints > 0) nlopt_add_inequality_mconstraint(optimiser, constraints, Descent::constraints, &descent, margins.data());

    // A descent ends once it gains far less than the tolerance. The cap only frees one that is stuck.
    auto limit = [&](nlopt_opt which, double scale) {
        nlopt_set_ftol_abs(which, 1e-3 * search.tolerance * scale);
        nlopt_set_xtol_abs1(which, 1e-10);
        nlopt_set_maxeval(which, 2000 * size);
        nlopt_set_initial_step1(which, 0.1);

        // By default L-BFGS clears megabytes of history at each start.
        nlopt_set_vector_storage(which, 10);
    };
    if (isWrapped)
    {
        nlopt_opt inner = nlopt_create(algorithm, size);
        limit(inner, 1);
        nlopt_set_local_optimizer(optimiser, inner);
        nlopt_destroy(inner);
    }

    std::mt19937 random(seed);
    Numbers x(size);
    for (bool isFirst = true; !search.isOver; isFirst = false)
    {
        for (double& coordinate : x) coordinate = std::uniform_real_distribution<>()(random);
        if (isFirst && !search.guess.empty()) x = search.guess;
        limit(optimiser, descent.start(x.data()));
        double value;
        if (!search.isOver && nlopt_optimize(optimiser, x.data(), &value) == NLOPT_INVALID_ARGS)
            throw std::runtime_error("NLopt refused its arguments.");
    }

    nlopt_destroy(optimiser);
}

int main()
{
    serve([](const Search&) {
        auto method = [](nlopt_algorithm algorithm, bool isScaled = false) {
            return [=](Search& search, unsigned seed) { solve(search, seed, algorithm, isScaled); };
        };
        return Methods{
            {"SLSQP", method(NLOPT_LD_SLSQP)}, {"SLSQP,scaled", method(NLOPT_LD_SLSQP, true)},
            {"L-BFGS", method(NLOPT_LD_LBFGS)}, {"BOBYQA", method(NLOPT_LN_BOBYQA)}, {"COBYLA", method(NLOPT_LN_COBYLA)},
            {"Nelder-Mead", method(NLOPT_LN_NELDERMEAD)},
        };
    });
}
