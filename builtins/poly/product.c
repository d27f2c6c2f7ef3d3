// Products and exact quotients: the choice of a method from the shape of the operands.
// By Gauss's lemma the primitive parts multiply and divide to primitive parts.
#include "builtins/poly/product.h"
#include "vm/work.h"

#include <math.h>

typedef enum { BY_HEAP, BY_ARRAY, BY_KRONECKER } Method;

// Below this many products of terms the heap is the quickest to start.
enum { FEW_PRODUCTS = 100 };

typedef struct {
    double terms, bits;
} Size;

static Size size_of(Value p) {
    return (Size){(double)poly_term_count(p), (double)poly_coefficient_bits(p)};
}

static double product_bits(Size a, Size b) {
    return a.bits + b.bits + ceil(log2(fmin(a.terms, b.terms) + 1));
}

// A large product takes far longer than its words alone would say, so its time counts as work too.
static void spend_cycles(double cycles) {
    enum { CYCLES_PER_WORD = 48 };
    spend_work((size_t)fmin(cycles / CYCLES_PER_WORD, 1e15));
}

// The cheapest way to multiply, by estimates in processor cycles, and its box if it needs one.
// The degrees of the product are those of p plus those of q.
static Method choose_method(Size a, Size b, const Layout *layout, Value p, Value q, Box *box) {
    const size_t count = layout->variables.count;
    const double products = a.terms * b.terms;
    size_t degrees[32];
    if (products < FEW_PRODUCTS || count > COUNT_OF(degrees))
        return BY_HEAP;
    double cells = 1;
    for (size_t i = 0; i < count; i++) {
        const Variable v = layout->variables.items[i];
        degrees[i] = poly_degree(p, v) + poly_degree(q, v);
        cells *= (double)degrees[i] + 1;
    }
    const bool small = a.bits <= FIXNUM_BITS && b.bits <= FIXNUM_BITS;
    const double heap = products * (small ? 30 : 90 + pow(a.bits * b.bits / 4096, 0.85) * 3);
    if (cells > INT32_MAX) {
        spend_cycles(heap);
        return BY_HEAP;
    }
    *box = make_box(layout, degrees);
    const double blocks = cells / (double)box->block, limbs = cells * product_bits(a, b) / 64;
    const double array =
        small && product_bits(a, b) <= WIDE_BITS && box->block <= MAX_DENSE_DEGREE
            ? 3 * products + cells + blocks * (10 + 2 * fmin(fmin(a.terms, b.terms), blocks))
            : INFINITY;
    const double kronecker =
        cells <= MAX_DENSE_DEGREE ? 40 * cells + 2 * limbs * pow(log2(limbs + 2), 2) : INFINITY;
    spend_cycles(fmin(heap, fmin(array, kronecker)));
    return heap <= fmin(array, kronecker) ? BY_HEAP : array <= kronecker ? BY_ARRAY : BY_KRONECKER;
}

static Terms multiply_by_monomial(const Word *monomial, const Terms *terms) {
    const size_t words = terms->layout->words;
    Terms product = *terms;
    product.capacity = terms->length;
    product.monomials = allocate_monomials(terms->length * words);
    for (size_t i = 0; i < terms->length; i++)
        monomial_multiply(monomial_at(&product, i), monomial, monomial_at(terms, i), words);
    return product;
}

// The number of pairs of terms with the same product as the pair i, j.
static size_t count_equal_products(const Terms *a, const Terms *b, size_t i, size_t j) {
    const size_t words = a->layout->words;
    Word *target = allocate_monomials(2 * words), *product = target + words;
    monomial_multiply(target, monomial_at(a, i), monomial_at(b, j), words);
    size_t count = 0;
    for (size_t row = 0, column = b->length; row < a->length && column > 0;) {
        monomial_multiply(product, a->monomials + row * words, b->monomials + (column - 1) * words,
                          words);
        const int order = monomial_compare(product, target, words);
        count += order == 0;
        row += order >= 0;
        column -= order <= 0;
    }
    poll_interrupt();
    return count;
}

// Room for a product. To grow a large one by doubling would triple its memory, so its length is
// estimated: on average, a random pair of terms accounts for one over the number of its equals.
static Terms allocate_product(const Terms *shorter, const Terms *longer, Method method) {
    enum { MANY_PRODUCTS = 1 << 19, FEWEST_SAMPLES = 16, MOST_SAMPLES = 400 };
    const size_t products = shorter->length * longer->length;
    const size_t samples =
        smaller_size(shorter->length / (method == BY_HEAP ? 4 : 64), MOST_SAMPLES);
    if (products < MANY_PRODUCTS || samples < FEWEST_SAMPLES)
        return terms_allocate(shorter->layout, smaller_size(shorter->length, 3) * longer->length);
    double shares = 0;
    Word random = 0;
    for (size_t k = 0; k < samples; k++) {
        const size_t i = random_below(&random, shorter->length);
        const size_t j = random_below(&random, longer->length);
        shares += 1.0 / (double)count_equal_products(shorter, longer, i, j);
    }
    const double length = 1.4 * shares / (double)samples * (double)products;
    return terms_allocate(shorter->layout,
                          smaller_size(smaller_size((size_t)length, products), MAX_TERMS));
}

static Terms multiply_terms(Value shorter, Value longer) {
    const Operands in = align_operands(shorter, longer, true);
    if (in.a.length == 1)
        return multiply_by_monomial(in.a.monomials, &in.b);
    Box box;
    const Method method =
        in.a.length * in.b.length < FEW_PRODUCTS
            ? BY_HEAP
            : choose_method(size_of(shorter), size_of(longer), in.a.layout, shorter, longer, &box);
    if (method == BY_KRONECKER)
        return kronecker_multiply(&in.a, &in.b, &box);
    const Terms room = allocate_product(&in.a, &in.b, method);
    return method == BY_ARRAY ? array_multiply(&in.a, &in.b, &box, room)
                              : heap_multiply(&in.a, &in.b, room);
}

Value poly_multiply(Value p, Value q) {
    if (poly_is_constant(q))
        return poly_is_constant(p) ? scalar_multiply(p, q) : poly_scale(p, q);
    if (poly_is_constant(p))
        return poly_scale(q, p);
    const Terms product =
        poly_term_count(p) <= poly_term_count(q) ? multiply_terms(p, q) : multiply_terms(q, p);
    return poly_from_primitive(product,
                               scalar_multiply(AS(Poly, p)->content, AS(Poly, q)->content));
}

SCRATCH_INTEGER(sum)
SCRATCH_INTEGER(term_value)
SCRATCH_INTEGER(power_value)
SCRATCH_INTEGER(divisor_value)

// Sets `sum` to the value where the variables are 3, 5, 7, ..., or with a modulus to a congruent
// one.
static void evaluate(const Terms *terms, mpz_srcptr modulus) {
    mpz_set_ui(sum, 0);
    for (size_t i = 0; i < terms->length; i++) {
        poll_interrupt();
        IntegerView view;
        mpz_set(term_value, view_integer(terms->coefficients[i], &view));
        for (size_t k = 0; k < terms->layout->variables.count; k++) {
            const uint32_t exponent = exponent_at(monomial_at(terms, i), terms->layout, k);
            mpz_set_ui(power_value, 3 + 2 * k);
            if (modulus)
                mpz_powm_ui(power_value, power_value, exponent, modulus);
            else
                mpz_pow_ui(power_value, power_value, exponent);
            mpz_mul(term_value, term_value, power_value);
        }
        mpz_add(sum, sum, term_value);
    }
}

static size_t degree_sum(Value p) {
    size_t total = 0;
    for (size_t i = 0; i < poly_variables(p).count; i++)
        total += poly_degrees(p)[i];
    return total;
}

// A quick refusal. The last terms must divide; and so must the values at a point, which is worth a
// test when a failure could otherwise take very many steps, with ever larger coefficients.
static bool may_divide(Value p, Value q, const Division *division) {
    const Terms *a = &division->dividend, *b = &division->divisor;
    if (integer_try_divide(a->coefficients[a->length - 1], b->coefficients[b->length - 1]) == FALSE)
        return false;
    if (b->length == 1 || degree_sum(p) < 1000 + 10 * a->length || degree_sum(q) > 1000)
        return true;
    evaluate(b, NULL);
    mpz_abs(divisor_value, sum);
    if (mpz_sgn(divisor_value) == 0)
        return true;
    evaluate(a, divisor_value);
    return mpz_divisible_p(sum, divisor_value);
}

// The share of its box that the quotient fills is taken to be that of the dividend.
static Size guess_quotient_size(Value p, Value q, Size a, Size b) {
    const Variables variables = poly_variables(p);
    double terms = a.terms;
    for (size_t i = 0; i < variables.count; i++)
        terms *= 1 - (double)poly_degree(q, variables.items[i]) / (poly_degrees(p)[i] + 1.0);
    return (Size){fmax(terms, a.terms / b.terms), fmax(a.bits - b.bits, 1)};
}

static bool divide_terms(Value p, Value q, const Division *division, Terms *quotient) {
    const Layout *layout = quotient->layout;
    if (division->dividend.length < FEW_PRODUCTS / 2 || division->divisor.length < 3)
        return heap_divide(division, quotient);
    const Size a = size_of(p), b = size_of(q);
    Size guess = guess_quotient_size(p, q, a, b);
    Box box;
    Method method = choose_method(b, guess, layout, p, fixnum(1), &box);
    if (method == BY_ARRAY) {
        const double bits = fmin(FIXNUM_BITS, WIDE_BITS - b.bits - ceil(log2(b.terms + 1)));
        const Outcome outcome = array_divide(division, &box, (size_t)bits, quotient);
        if (outcome != GAVE_UP)
            return outcome == EXACT;
        quotient->length = 0;
        guess.bits = FIXNUM_BITS + 1;
        method = choose_method(b, guess, layout, p, fixnum(1), &box);
    }
    return method == BY_KRONECKER ? kronecker_divide(division, &box, quotient)
                                  : heap_divide(division, quotient);
}

Value poly_exact_quotient(Value p, Value q) {
    if (q == fixnum(0))
        raise_division_by_zero();
    if (p == fixnum(0) || q == fixnum(1))
        return p;
    const Value content = scalar_divide(poly_rational_content(p), poly_rational_content(q));
    if (poly_is_constant(q))
        return poly_with_content(p, content);
    if (poly_is_constant(p))
        return FALSE;
    const Terms *dividend = &AS(Poly, p)->terms;
    const Layout *layout = dividend->layout;
    Word *limit = memset(allocate_monomials(layout->words), 0, layout->words * sizeof(Word));
    for (size_t i = 0; i < layout->variables.count; i++)
        add_exponent(limit, layout, i, poly_degrees(p)[i]);
    const Variables variables = poly_variables(q);
    for (size_t i = 0; i < variables.count; i++) {
        const intptr_t position = variable_position(layout->variables, variables.items[i]);
        if (position < 0 || poly_degrees(p)[position] < poly_degrees(q)[i])
            return FALSE;
        add_exponent(limit, layout, position, -(int64_t)poly_degrees(q)[i]);
    }
    const Division division = {*dividend, primitive_terms(q, layout), limit};
    Terms quotient = terms_allocate(layout, dividend->length / division.divisor.length + 2);
    if (!may_divide(p, q, &division) || !divide_terms(p, q, &division, &quotient))
        return FALSE;
    return poly_from_primitive(quotient, content);
}
