// The modular half of the multivariate gcd. The operands are primitive and not constant.
#pragma once

#include "builtins/poly/terms.h"

// For each variable of a, a number that the degree of the gcd cannot exceed, and almost always
// reaches. Each attempt takes its own prime and point, and *attempt is advanced past those used.
const uint32_t *gcd_degree_bounds(Value a, Value b, size_t *attempt);

// Looks for a common divisor of polynomials in the same variables, given bounds that are all
// positive. What it returns is checked by division. It fails by rare bad luck, or if it would take
// more than so many primes.
bool find_common_divisor(Value a, Value b, const uint32_t *bounds, size_t primes, size_t *attempt,
                         Cofactors *found);

// Whether the primitive polynomial `divisor` divides both, and if so the quotients.
bool try_common_divisor(Value a, Value b, Value divisor, Cofactors *found);
