// Complete factoring over the rationals: the reductions that come before the real work.
#include "builtins/poly/factor_dense.h"
#include "builtins/poly/factor_sparse.h"

// A primitive divisor of the input that is still to be factored. It has no monomial factor, and no
// factor in common with the other parts.
typedef struct {
    Value polynomial;
    intptr_t multiplicity;
    bool squarefree; // Known to be.
} Divisor;

static void factor_part(Divisor part, ListBuilder *factors);

static void add_factor(ListBuilder *factors, Value factor, intptr_t multiplicity) {
    list_add(factors, cons(factor, fixnum(multiplicity)));
}

static void factor_squarefree_parts(Divisor part, ListBuilder *factors) {
    FOR_EACH (pair, poly_squarefree(part.polynomial))
        factor_part(
            (Divisor){car(car(pair)), part.multiplicity * fixnum_value(cdr(car(pair))), true},
            factors);
}

static void factor_univariate(Divisor part, Variable x, ListBuilder *factors) {
    const DensePoly f = poly_to_dense(part.polynomial, x);
    if (!part.squarefree && dense_gcd(f, dense_derivative(f)).gcd.length > 1) {
        factor_squarefree_parts(part, factors);
        return;
    }
    const DenseFactors found = dense_factor(f);
    for (size_t i = 0; i < found.count; i++)
        add_factor(factors, found.count == 1 ? part.polynomial : poly_from_dense(found.items[i], x),
                   part.multiplicity);
}

// The polynomial with the coefficients of a table, after its exponents were changed.
static Value rebuild(const TermTable *terms) {
    Value *coefficients = NEW_ARRAY(Value, terms->count);
    for (size_t i = 0; i < terms->count; i++)
        coefficients[i] = poly_term_coefficient(terms->polynomial, i);
    return poly_primitive_part(
        poly_from_terms(terms->variables, terms->count, coefficients, terms->exponents));
}

static size_t term_degree(const TermTable *terms, size_t term) {
    size_t degree = 0;
    for (size_t k = 0; k < terms->variables.count; k++)
        degree += terms->exponents[term * terms->variables.count + k];
    return degree;
}

static size_t total_degree(const TermTable *terms) {
    size_t degree = 0;
    for (size_t i = 0; i < terms->count; i++)
        degree = larger_size(degree, term_degree(terms, i));
    return degree;
}

static bool is_homogeneous(const TermTable *terms) {
    const size_t degree = term_degree(terms, 0);
    for (size_t i = 1; i < terms->count; i++)
        if (term_degree(terms, i) != degree)
            return false;
    return true;
}

// The variable is less significant than any of those of p.
static Value homogenize(Value p, Variable v) {
    const TermTable terms = tabulate_terms(p);
    const size_t degree = total_degree(&terms), width = terms.variables.count + 1;
    const TermTable wider = {p, variables_union((Variables){1, &v}, terms.variables), terms.count,
                             NEW_RAW_ARRAY(uint32_t, terms.count * width)};
    for (size_t i = 0; i < terms.count; i++) {
        wider.exponents[i * width] = degree - term_degree(&terms, i);
        memcpy(wider.exponents + i * width + 1, terms.exponents + i * (width - 1),
               (width - 1) * sizeof(uint32_t));
    }
    return rebuild(&wider);
}

// A homogeneous polynomial factors as it does with one of its variables set to 1.
static void factor_homogeneous(Divisor part, const TermTable *terms, ListBuilder *factors) {
    for (size_t i = 0; i < terms->count; i++)
        terms->exponents[i * terms->variables.count] = 0;
    ListBuilder found = EMPTY_LIST;
    factor_part((Divisor){rebuild(terms), part.multiplicity, part.squarefree}, &found);
    FOR_EACH (pair, found.list)
        add_factor(factors, homogenize(car(car(pair)), terms->variables.items[0]),
                   fixnum_value(cdr(car(pair))));
}

// A variable of degree one leaves nothing to do. Otherwise the univariate image should have a low
// degree, and the leading coefficient few terms.
static Variable choose_main_variable(const TermTable *terms) {
    const uint32_t *degrees = poly_degrees(terms->polynomial);
    size_t best = 0, least_cost = SIZE_MAX;
    for (size_t k = 0; k < terms->variables.count; k++) {
        if (degrees[k] == 1)
            return terms->variables.items[k];
        size_t count = 0;
        for (size_t i = 0; i < terms->count; i++)
            count += terms->exponents[i * terms->variables.count + k] == degrees[k];
        if ((count + 1) * degrees[k] < least_cost) {
            best = k;
            least_cost = (count + 1) * degrees[k];
        }
    }
    return terms->variables.items[best];
}

static void factor_multivariate(Divisor part, ListBuilder *factors) {
    const Value p = part.polynomial;
    const TermTable terms = tabulate_terms(p);
    if (is_homogeneous(&terms)) {
        factor_homogeneous(part, &terms, factors);
        return;
    }
    const Variable x = choose_main_variable(&terms);
    const Value content = poly_content(p, x);
    if (!poly_is_constant(content)) {
        factor_part((Divisor){content, part.multiplicity, part.squarefree}, factors);
        part.polynomial = poly_exact_quotient(p, content);
        factor_part(part, factors);
        return;
    }
    const Value found =
        poly_degree(p, x) == 1 ? LIST(p) : factor_by_lifting(&terms, x, part.squarefree);
    if (found == FALSE)
        factor_squarefree_parts(part, factors);
    else
        FOR_EACH (pair, found)
            add_factor(factors, car(pair), part.multiplicity);
}

static void factor_part(Divisor part, ListBuilder *factors) {
    check_c_stack();
    const Variables variables = poly_variables(part.polynomial);
    if (variables.count == 1)
        factor_univariate(part, variables.items[0], factors);
    else if (variables.count > 1)
        factor_multivariate(part, factors);
}

Value irreducible_factors(Value primitive) {
    if (poly_is_constant(primitive))
        return NIL;
    ListBuilder factors = EMPTY_LIST;
    const Value monomial = poly_monomial_content(primitive);
    const Variables variables = poly_variables(monomial);
    for (size_t k = 0; k < variables.count; k++)
        add_factor(&factors, poly_variable_power(variables.items[k], 1), poly_degrees(monomial)[k]);
    factor_part((Divisor){poly_exact_quotient(primitive, monomial), 1, false}, &factors);
    return factors.list;
}

typedef struct {
    Value entry; // The factor and its multiplicity.
    TermTable terms;
    size_t degree;
} SortKey;

#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

static int compare_factors(const SortKey *first, const SortKey *second) {
    const TermTable *a = &first->terms, *b = &second->terms;
    const size_t width = a->variables.count;
    int order = COMPARE(first->degree, second->degree);
    order = order ? order : COMPARE(width, b->variables.count);
    for (size_t k = width; !order && k-- > 0;)
        order = COMPARE(a->variables.items[k], b->variables.items[k]);
    order = order ? order : COMPARE(a->count, b->count);
    for (size_t k = 0; !order && k < a->count * width; k++)
        order = COMPARE(a->exponents[k], b->exponents[k]);
    for (size_t i = 0; !order && i < a->count; i++) {
        IntegerView a_view, b_view;
        order = mpz_cmp(view_integer(poly_term_coefficient(a->polynomial, i), &a_view),
                        view_integer(poly_term_coefficient(b->polynomial, i), &b_view));
    }
    return order;
}

// By insertion, since factors are few.
static Value sort_factors(Value factors) {
    const size_t count = list_length(factors);
    if (count < 2)
        return factors;
    SortKey *keys = NEW_ARRAY(SortKey, count);
    for (size_t i = 0; i < count; i++, factors = cdr(factors)) {
        keys[i] = (SortKey){.entry = car(factors), .terms = tabulate_terms(car(car(factors)))};
        keys[i].degree = total_degree(&keys[i].terms);
        for (size_t k = i; k > 0 && compare_factors(&keys[k - 1], &keys[k]) > 0; k--) {
            const SortKey key = keys[k];
            keys[k] = keys[k - 1];
            keys[k - 1] = key;
        }
    }
    for (size_t i = count; i-- > 0;)
        factors = cons(keys[i].entry, factors);
    return factors;
}

PRIMITIVE(poly_factor, "(poly-factor p)",
          "Two values whose product is p: a rational, and a list of (factor . multiplicity). The "
          "factors are irreducible and primitive, and are ordered by total degree first.") {
    const Value p = arg_poly(args, 0);
    return two_values(poly_rational_content(p),
                      sort_factors(irreducible_factors(poly_primitive_part(p))));
}
