// Isolating the real roots of a polynomial by Descartes's rule of signs and continued fractions
// (Vincent, Akritas and Strzebonski). Factoring takes out the rational roots first, so no point of
// division is ever a root.
#include "builtins/poly/factor_dense.h"
#include "builtins/poly/terms.h"

#include <math.h>

// f(x + 1), by additions in place on two's complement numbers that are wide enough for the result.
static DensePoly shift_by_one(DensePoly f) {
    const mp_size_t size = (mp_size_t)(dense_bits(f) + f.length) / 64 + 1;
    mp_limb_t *limbs = NEW_RAW_ARRAY(mp_limb_t, f.length * size);
    for (size_t i = 0; i < f.length; i++) {
        poll_interrupt();
        IntegerView view;
        const mpz_srcptr c = view_integer(f.coefficients[i], &view);
        mpn_zero(limbs + i * size, size);
        memcpy(limbs + i * size, mpz_limbs_read(c), mpz_size(c) * sizeof(mp_limb_t));
        if (mpz_sgn(c) < 0)
            mpn_neg(limbs + i * size, limbs + i * size, size);
    }
    const DensePoly result = dense_allocate(f.length);
    for (size_t done = 0; done < f.length; done++) {
        poll_interrupt();
        for (size_t i = f.length - 1; i > done; i--)
            mpn_add_n(limbs + (i - 1) * size, limbs + (i - 1) * size, limbs + i * size, size);
        mp_limb_t *finished = limbs + done * size;
        const bool negative = finished[size - 1] >> 63;
        if (negative)
            mpn_neg(finished, finished, size);
        mpz_t view;
        result.coefficients[done] =
            integer_from_mpz(mpz_roinit_n(view, finished, negative ? -size : size));
    }
    return result;
}

static DensePoly reverse(DensePoly f) {
    const DensePoly result = dense_allocate(f.length);
    for (size_t i = 0; i < f.length; i++)
        result.coefficients[i] = f.coefficients[f.length - 1 - i];
    return result;
}

// f(2^bits * x).
static DensePoly stretch(DensePoly f, intptr_t bits) {
    const DensePoly result = dense_allocate(f.length);
    for (size_t i = 0; i < f.length; i++) {
        poll_interrupt();
        result.coefficients[i] = integer_shift(f.coefficients[i], bits * (intptr_t)i);
    }
    return result;
}

// f(-x).
static DensePoly reflect(DensePoly f) {
    const DensePoly result = dense_allocate(f.length);
    for (size_t i = 0; i < f.length; i++)
        result.coefficients[i] = scalar_multiply(f.coefficients[i], fixnum(i % 2 ? -1 : 1));
    return result;
}

static size_t sign_changes(DensePoly f) {
    size_t changes = 0;
    for (size_t i = 1, last = 0; i < f.length; i++)
        if (f.coefficients[i] != fixnum(0)) {
            changes += real_sign(f.coefficients[i]) != real_sign(f.coefficients[last]);
            last = i;
        }
    return changes;
}

// Every positive root is below 2^bits (Kioustelidis). The signs of f change at least once.
static intptr_t positive_root_bits(DensePoly f) {
    const Value leading = dense_leading(f);
    const double leading_bits = integer_log2(leading);
    double bits = -INFINITY;
    for (size_t k = 1; k < f.length; k++) {
        const Value coefficient = f.coefficients[f.length - 1 - k];
        if (real_sign(coefficient) == -real_sign(leading))
            bits = fmax(bits, (integer_log2(coefficient) - leading_bits) / (double)k);
    }
    return (intptr_t)ceil(bits + 1.001);
}

// A rational, or infinity if the denominator is zero.
typedef struct {
    Value numerator, denominator;
} End;

// An interval, and a polynomial whose positive roots stand for the roots in it. A root r stands for
// the quotient of the numerator by the denominator of near + r * far.
typedef struct Piece {
    End near, far;
    DensePoly f;
    struct Piece *next;
} Piece;

static Piece *push(Piece *stack, End near, End far, DensePoly f) {
    Piece *piece = NEW(Piece);
    *piece = (Piece){near, far, f, stack};
    return piece;
}

static End scale_end(End end, intptr_t bits) {
    return (End){integer_shift(end.numerator, bits), integer_shift(end.denominator, bits)};
}

static End mediant(End a, End b) {
    return (End){scalar_add(a.numerator, b.numerator), scalar_add(a.denominator, b.denominator)};
}

static bool is_below(Value a, Value b) {
    return real_compare(a, b) == LESS;
}

// For a piece with a root. A bound on it replaces an infinite end.
static Value interval_of(const Piece *piece) {
    const Value near = number_divide(piece->near.numerator, piece->near.denominator);
    End end = piece->far;
    if (end.denominator == fixnum(0)) {
        const intptr_t bits = positive_root_bits(piece->f);
        end = mediant(piece->near, scale_end(end, bits > 0 ? bits : 0));
    }
    const Value far = number_divide(end.numerator, end.denominator);
    return is_below(near, far) ? cons(near, far) : cons(far, near);
}

static bool touches(Value interval, Value points) {
    FOR_EACH (pair, points)
        if (!is_below(car(pair), car(interval)) && !is_below(cdr(interval), car(pair)))
            return true;
    return false;
}

static void insert_interval(Value *ascending, Value interval) {
    poll_interrupt();
    while (*ascending != NIL && is_below(car(car(*ascending)), car(interval)))
        ascending = &as_pair(*ascending)->cdr;
    *ascending = cons(interval, *ascending);
}

// Pushes the parts of a piece that may have roots. It is cut at 1, after a change of scale if all
// its roots are far above that.
static Piece *push_parts(Piece *stack, Piece piece, size_t changes) {
    const intptr_t bits = -positive_root_bits(reverse(piece.f));
    if (bits > 0) {
        piece.f = stretch(piece.f, bits);
        piece.far = scale_end(piece.far, bits);
    }
    const End middle = mediant(piece.near, piece.far);
    const DensePoly above = shift_by_one(piece.f);
    if (sign_changes(above) < changes) // Else there is no root below 1 (Budan).
        stack = push(stack, middle, piece.near, shift_by_one(reverse(piece.f)));
    return push(stack, middle, piece.far, above);
}

// Ascending intervals for the roots of f, none of which is rational. They avoid the given points.
static Value isolate(DensePoly f, Value points) {
    const End zero = {fixnum(0), fixnum(1)};
    Piece *stack = push(NULL, zero, (End){fixnum(-1), fixnum(0)}, reflect(f));
    stack = push(stack, zero, (End){fixnum(1), fixnum(0)}, f);
    Value intervals = NIL;
    while (stack) {
        const Piece piece = *stack;
        stack = piece.next;
        const size_t changes = sign_changes(piece.f);
        const Value interval = changes == 1 ? interval_of(&piece) : FALSE;
        if (interval != FALSE && !touches(interval, points))
            insert_interval(&intervals, interval);
        else if (changes > 0)
            stack = push_parts(stack, piece, changes);
    }
    return intervals;
}

static Value real_root_intervals(DensePoly f) {
    const DenseFactors factors = dense_factor(f);
    Value points = NIL;
    for (size_t i = 0; i < factors.count; i++) {
        const DensePoly factor = factors.items[i];
        if (factor.length == 2) {
            const Value root = number_divide(factor.coefficients[0], factor.coefficients[1]);
            points = cons(number_negate(root), points);
            dense_divides(f, factor, &f);
        }
    }
    Value intervals = isolate(f, points);
    FOR_EACH (pair, points)
        insert_interval(&intervals, cons(car(pair), car(pair)));
    return intervals;
}

PRIMITIVE(poly_real_root_intervals, "(poly-real-root-intervals p)",
          "An ascending list of disjoint intervals (low . high), one for each real root of a "
          "squarefree polynomial in one variable. The ends are equal for a rational root; any "
          "other interval is open, with rational ends that are not roots.") {
    const Value p = arg_poly(args, 0);
    if (p == fixnum(0) || poly_variables(p).count > 1)
        wrong_argument(args, 0, "a nonzero polynomial in one variable");
    if (poly_is_constant(p))
        return NIL;
    const DensePoly f = poly_to_dense(poly_primitive_part(p), poly_variables(p).items[0]);
    if (dense_gcd(f, dense_derivative(f)).gcd.length > 1)
        wrong_argument(args, 0, "squarefree");
    return real_root_intervals(f);
}
