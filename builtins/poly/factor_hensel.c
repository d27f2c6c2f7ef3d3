// Quadratic Hensel lifting of a univariate factorization, on a tree of partial products.
#include "builtins/poly/factor_dense.h"

#include <math.h>

SCRATCH_INTEGER(leading_inverse)

struct HenselNode {
    DensePoly product;
    HenselNode *low, *high; // Null in a leaf. The first has the lower degree.
    DensePoly inverse;      // Of high modulo low, to at least half of the precision.
    size_t index;           // Of the factor in a leaf.
};

// Removes the node of least degree.
static HenselNode *take_lowest(HenselNode **nodes, size_t count) {
    size_t best = 0;
    for (size_t i = 1; i < count; i++)
        if (nodes[i]->product.length < nodes[best]->product.length)
            best = i;
    HenselNode *lowest = nodes[best];
    nodes[best] = nodes[count - 1];
    return lowest;
}

static HenselNode *join(HenselNode *low, HenselNode *high, const Modulus *m) {
    const WordPoly g = dense_reduce(low->product, m), h = dense_reduce(high->product, m);
    WordPoly inverse;
    word_poly_invert(h, g, &inverse, m);
    HenselNode *node = NEW(HenselNode);
    *node = (HenselNode){.product = dense_from_words(word_poly_multiply(g, h, m), m),
                         .low = low,
                         .high = high,
                         .inverse = dense_from_words(inverse, m)};
    return node;
}

Hensel hensel_start(DensePoly f, const DegreeSplit *split) {
    const Modulus *m = &split->modulus;
    const size_t count = split->factor_count;
    const WordPoly *images = split_completely(split);
    DensePoly *factors = NEW_ARRAY(DensePoly, count);
    HenselNode **nodes = NEW_ARRAY(HenselNode *, count);
    for (size_t i = 0; i < count; i++) {
        factors[i] = dense_from_words(images[i], m);
        nodes[i] = NEW(HenselNode);
        *nodes[i] = (HenselNode){.product = factors[i], .index = i};
    }
    for (size_t left = count; left > 1; left--) {
        HenselNode *low = take_lowest(nodes, left), *high = take_lowest(nodes, left - 1);
        nodes[left - 2] = join(low, high, m);
    }
    return (Hensel){f, m->prime, 1, fixnum((intptr_t)m->prime), count, factors, nodes[0]};
}

// The product of a and b, modulo both g and the integer.
static DensePoly multiply_in_quotient(DensePoly a, DensePoly b, DensePoly g, Value modulus) {
    if (a.length >= g.length)
        a = dense_remainder_modulo(a, g, modulus);
    return dense_remainder_modulo(dense_multiply_modulo(a, b, modulus), g, modulus);
}

static DensePoly add_multiple(DensePoly a, DensePoly shorter, Value factor) {
    const DensePoly sum = dense_allocate(a.length);
    for (size_t i = 0; i < a.length; i++)
        sum.coefficients[i] =
            i < shorter.length
                ? integer_add_product(a.coefficients[i], shorter.coefficients[i], factor)
                : a.coefficients[i];
    return sum;
}

// Multiplies the modulus by `gain`, which divides it. The product is right to the new precision.
static void lift_node(const Hensel *hensel, HenselNode *node, DensePoly product, Value gain) {
    node->product = product;
    if (!node->low) {
        hensel->factors[node->index] = product;
        return;
    }
    const Value modulus = hensel->modulus;
    const DensePoly g = node->low->product, h = node->high->product;
    if (hensel->exponent > 1) { // Newton's iteration.
        const DensePoly one = multiply_in_quotient(h, node->inverse, g, modulus);
        const DensePoly factor = dense_subtract(dense_constant(fixnum(2)), one);
        node->inverse = multiply_in_quotient(factor, node->inverse, g, modulus);
    }
    // Solve g_step*h + h_step*g = error.
    const DensePoly error =
        dense_divide_scalar(dense_subtract(product, dense_multiply(g, h)), modulus);
    const DensePoly g_step = multiply_in_quotient(error, node->inverse, g, gain);
    const DensePoly h_step =
        dense_quotient_modulo(dense_subtract(error, dense_multiply(g_step, h)), g, gain);
    lift_node(hensel, node->low, add_multiple(g, g_step, modulus), gain);
    lift_node(hensel, node->high, add_multiple(h, h_step, modulus), gain);
}

static void lift_to_exponent(Hensel *hensel, size_t exponent) {
    if (exponent > 2 * hensel->exponent)
        lift_to_exponent(hensel, (exponent + 1) / 2);
    const Value gain = number_power(fixnum((intptr_t)hensel->prime),
                                    fixnum((intptr_t)(exponent - hensel->exponent)));
    const Value modulus = number_multiply(hensel->modulus, gain);
    IntegerView leading_view, modulus_view;
    mpz_invert(leading_inverse, view_integer(dense_leading(hensel->f), &leading_view),
               view_integer(modulus, &modulus_view));
    const DensePoly scale = dense_constant(integer_from_mpz(leading_inverse));
    lift_node(hensel, hensel->tree, dense_multiply_modulo(hensel->f, scale, modulus), gain);
    hensel->exponent = exponent;
    hensel->modulus = modulus;
}

void hensel_lift(Hensel *hensel, size_t bits) {
    const size_t exponent = (size_t)(((double)bits + 0.5) / log2((double)hensel->prime)) + 1;
    if (exponent > hensel->exponent)
        lift_to_exponent(hensel, exponent);
}
