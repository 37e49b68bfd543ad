// pagmo's CEC 2006 problems behind a C interface.
#include <algorithm>
#include <vector>

#include <pagmo/problems/cec2006.hpp>

namespace {

const pagmo::cec2006 &problem(int number)
{
    static const auto all = [] {
        std::vector<pagmo::cec2006> problems;
        for (unsigned each = 1; each <= 24; ++each) {
            problems.emplace_back(each);
        }
        return problems;
    }();
    return all[number - 1];
}

void write(const std::vector<double> &values, double *destination)
{
    std::copy(values.begin(), values.end(), destination);
}

} // namespace

extern "C" {

void sizes(int number, int *dimension, int *equalities, int *inequalities)
{
    *dimension = problem(number).get_bounds().first.size();
    *equalities = problem(number).get_nec();
    *inequalities = problem(number).get_nic();
}

void points(int number, double *lower, double *upper, double *best_known)
{
    write(problem(number).get_bounds().first, lower);
    write(problem(number).get_bounds().second, upper);
    write(problem(number).best_known(), best_known);
}

// Returns the value, and writes the equalities and then the inequalities.
double evaluate(int number, int dimension, const double *x, double *constraints)
{
    const auto fitness = problem(number).fitness({x, x + dimension});
    std::copy(fitness.begin() + 1, fitness.end(), constraints);
    return fitness[0];
}
}
