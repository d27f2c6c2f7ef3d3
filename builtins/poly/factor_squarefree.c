// The squarefree decomposition.
#include "builtins/poly/poly.h"

// Multiplies a factor into the entry of its multiplicity in an ascending list.
static void add_factor(Value *list, Value factor, intptr_t multiplicity) {
    if (factor == fixnum(1))
        return;
    while (is_pair(*list) && fixnum_value(cdr(car(*list))) < multiplicity)
        list = &as_pair(*list)->cdr;
    if (is_pair(*list) && cdr(car(*list)) == fixnum(multiplicity))
        as_pair(car(*list))->car = poly_multiply(car(car(*list)), factor);
    else
        *list = cons(cons(factor, fixnum(multiplicity)), *list);
}

// Yun's algorithm in each variable in turn: what it leaves is the content in that variable.
Value poly_squarefree(Value p) {
    Value factors = NIL;
    const Value monomial = poly_monomial_content(p);
    const Variables variables = poly_variables(monomial);
    for (size_t i = 0; i < variables.count; i++)
        add_factor(&factors, poly_variable_power(variables.items[i], 1), poly_degrees(monomial)[i]);
    p = poly_exact_quotient(poly_primitive_part(p), monomial);
    while (!poly_is_constant(p)) {
        const Variable v = poly_variables(p).items[poly_variables(p).count - 1];
        Cofactors step = poly_cofactors(p, poly_derivative(p, v));
        p = poly_content(step.gcd, v);
        for (intptr_t multiplicity = 1; step.left != fixnum(1); multiplicity++) {
            step =
                poly_cofactors(step.left, poly_subtract(step.right, poly_derivative(step.left, v)));
            add_factor(&factors, step.gcd, multiplicity);
        }
    }
    return factors;
}
