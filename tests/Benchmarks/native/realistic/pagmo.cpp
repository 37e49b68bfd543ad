// pagmo's population methods, restarted when they converge. Constraints go through its penalty or its self-adaptive method.

// This file only copies and frees the installed library's matrices, and must align them as it does, despite -march=native.
#define EIGEN_DONT_VECTORIZE
#define EIGEN_MAX_ALIGN_BYTES 16

#include "serve.hpp"
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/cstrs_self_adaptive.hpp>
#include <pagmo/algorithms/de1220.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/algorithms/sade.hpp>
#include <pagmo/problems/unconstrain.hpp>
#include <random>

// pagmo has no other way to stop at a target.
struct Over
{
};

struct UnitProblem
{
    Search* search = nullptr;

    Numbers fitness(const Numbers& unit) const
    {
        Numbers values(1 + get_nic());
        search->evaluate(unit.data(), values.data());
        if (search->isOver) throw Over{};
        return values;
    }

    Numbers::size_type get_nic() const { return search->functions.constraints; }

    std::pair<Numbers, Numbers> get_bounds() const { return {Numbers(search->dimension(), 0), Numbers(search->dimension(), 1)}; }
};

using Make = pagmo::algorithm (*)(unsigned generations, double flat, bool remembers, unsigned seed);

pagmo::algorithm sade(unsigned generations, double flat, bool remembers, unsigned seed)
{
    return pagmo::algorithm(pagmo::sade(generations, 2, 1, flat, 1e-10, remembers, seed));
}

pagmo::algorithm de1220(unsigned generations, double flat, bool remembers, unsigned seed)
{
    auto& variants = pagmo::de1220_statics<void>::allowed_variants;
    return pagmo::algorithm(pagmo::de1220(generations, variants, 1, flat, 1e-10, remembers, seed));
}

pagmo::algorithm cmaes(unsigned generations, double flat, bool remembers, unsigned seed)
{
    return pagmo::algorithm(pagmo::cmaes(generations, -1, -1, -1, -1, 0.25, flat, 1e-10, remembers, true, seed));
}

pagmo::algorithm pso(unsigned generations, double, bool remembers, unsigned seed)
{
    return pagmo::algorithm(pagmo::pso(generations, 0.7298, 2.05, 2.05, 0.5, 5, 2, 4, remembers, seed));
}

void solve(Search& search, unsigned seed, Make make, unsigned agents, bool isSelfAdaptive)
{
    pagmo::problem problem{UnitProblem{&search}};
    if (search.functions.constraints > 0 && !isSelfAdaptive)
        problem = pagmo::unconstrain(problem, "weighted", Numbers(search.functions.constraints, 10 * std::abs(search.target)));

    std::mt19937 random(seed);
    unsigned generations = search.budget / agents;
    try
    {
        for (bool isGuessed = !search.guess.empty();; isGuessed = false)
        {
            pagmo::population population(problem, agents - isGuessed, random());
            if (isGuessed) population.push_back(search.guess);
            if (isSelfAdaptive) pagmo::cstrs_self_adaptive(generations, make(1, 0, true, random()), random()).evolve(population);
            else make(generations, 1e-2 * search.tolerance, false, random()).evolve(population);
        }
    }
    catch (Over)
    {
    }
}

int main()
{
    serve([](const Search& search) {
        Methods methods;
        auto add = [&](std::string name, Make make, unsigned agents, bool isSelfAdaptive = false) {
            methods[name + "," + std::to_string(agents) + (isSelfAdaptive ? ",self-adaptive" : "")] =
                [=](Search& search, unsigned seed) { solve(search, seed, make, agents, isSelfAdaptive); };
        };

        // Each with a small and a large population, and CMA-ES with the size that Hansen recommends.
        unsigned recommended = 4 + 3 * std::log(search.dimension());
        add("cmaes", cmaes, recommended);
        add("cmaes", cmaes, 3 * recommended);
        for (unsigned agents : {12, 40})
        {
            add("sade", sade, agents);
            add("de1220", de1220, agents);
            add("pso", pso, agents);
            if (search.functions.constraints == 0) continue;
            add("sade", sade, agents, true);
            add("de1220", de1220, agents, true);
        }

        return methods;
    });
}
