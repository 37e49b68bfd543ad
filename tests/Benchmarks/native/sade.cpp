// pagmo's self-adaptive differential evolution, with its default variant. Usage: sade DIMENSION EVALUATIONS RUNS FIRST-SEED
#include "timing.hpp"
#include <cstdlib>
#include <pagmo/algorithms/sade.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

struct Sphere
{
    int dimension = 1;

    pagmo::vector_double fitness(const pagmo::vector_double& x) const { return {sphere(x)}; }

    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const
    {
        return {pagmo::vector_double(dimension, -100), pagmo::vector_double(dimension, 100)};
    }
};

int main(int, char** arguments)
{
    int dimension = std::atoi(arguments[1]), evaluations = std::atoi(arguments[2]), agents = dimension < 10 ? 20 : 50;
    pagmo::problem problem{Sphere{dimension}};
    report(std::atoi(arguments[3]), std::atoi(arguments[4]), [&](int seed) {
        // Tolerances of 0, so that it uses its whole budget as we do.
        pagmo::sade algorithm(evaluations / agents - 1, 2, 1, 0, 0, false, seed);
        return algorithm.evolve(pagmo::population(problem, agents, seed)).champion_f()[0];
    });
}
