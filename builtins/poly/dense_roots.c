// Isolating the real roots of a polynomial by Descartes's rule of signs and bisection (Collins and
// Akritas). Factoring takes out the rational roots first, so no point of division is ever a root.
#include "builtins/poly/factor_dense.h"
#include "builtins/poly/poly.h"

static Value power_of_two(intptr_t exponent) {
    return number_power(fixnum(2), fixnum(exponent));
}

// f(x + 1), by additions in place on two's complement numbers that are wide enough for the result.
static DensePoly shift_by_one(DensePoly f) {
    const mp_size_t size = (mp_size_t)(dense_bits(f) + f.length) / 64 + 1;
    mp_limb_t *limbs = word_poly_allocate(f.length * size).coefficients;
    for (size_t i = 0; i < f.length; i++) {
        IntegerView view;
        const mpz_srcptr c = view_integer(f.coefficients[i], &view);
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

// f(factor * x).
static DensePoly stretch(DensePoly f, Value factor) {
    const DensePoly result = dense_allocate(f.length);
    Value power = fixnum(1);
    for (size_t i = 0; i < f.length; i++, power = number_multiply(power, factor)) {
        poll_interrupt();
        result.coefficients[i] = number_multiply(f.coefficients[i], power);
    }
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

// Every root is below 2^bits in absolute value (Fujiwara).
static intptr_t root_bits(DensePoly f) {
    const intptr_t leading = (intptr_t)integer_magnitude_bits(dense_leading(f));
    intptr_t bits = 0;
    for (intptr_t k = 1; k < (intptr_t)f.length; k++) {
        const intptr_t size = (intptr_t)integer_magnitude_bits(f.coefficients[f.length - 1 - k]);
        const intptr_t root = (size - leading + k) / k;
        bits = root > bits ? root : bits;
    }
    return bits + 1;
}

// An interval, and a polynomial whose roots between 0 and 1 stand for those in it.
typedef struct Piece {
    Value low, high;
    DensePoly f;
    struct Piece *next;
} Piece;

static Piece *push(Piece *stack, Value low, Value high, DensePoly f) {
    Piece *piece = NEW(Piece);
    *piece = (Piece){low, high, f, stack};
    return piece;
}

static int compare(Value a, Value b) {
    return real_sign(number_subtract(a, b));
}

static bool touches(const Piece *piece, Value points) {
    FOR_EACH (pair, points)
        if (compare(piece->low, car(pair)) <= 0 && compare(car(pair), piece->high) <= 0)
            return true;
    return false;
}

// Ascending intervals for the roots of f, none of which is rational. They avoid the given points.
static Value isolate(DensePoly f, Value points) {
    const Value bound = power_of_two(root_bits(f)), minus_bound = number_subtract(fixnum(0), bound);
    Piece *stack = push(NULL, minus_bound, fixnum(0),
                        stretch(shift_by_one(stretch(f, minus_bound)), fixnum(-1)));
    stack = push(stack, fixnum(0), bound, stretch(f, bound));
    Value intervals = NIL;
    while (stack) {
        const Piece piece = *stack;
        stack = piece.next;
        const DensePoly reversed = reverse(piece.f);
        const size_t changes = sign_changes(piece.f) ? sign_changes(shift_by_one(reversed)) : 0;
        if (changes == 1 && !touches(&piece, points)) {
            intervals = cons(cons(piece.low, piece.high), intervals);
        } else if (changes > 0) {
            const Value middle = number_divide(number_add(piece.low, piece.high), fixnum(2));
            const DensePoly half = dense_primitive_part(reverse(stretch(reversed, fixnum(2))));
            stack = push(stack, piece.low, middle, half);
            stack = push(stack, middle, piece.high, shift_by_one(half));
        }
    }
    return intervals;
}

static Value insert_point(Value intervals, Value point) {
    ListBuilder before = EMPTY_LIST;
    for (; intervals != NIL && compare(car(car(intervals)), point) < 0; intervals = cdr(intervals))
        list_add(&before, car(intervals));
    return list_finish(&before, cons(cons(point, point), intervals));
}

static Value real_root_intervals(DensePoly f) {
    const DenseFactors factors = dense_factor(f);
    Value points = NIL;
    for (size_t i = 0; i < factors.count; i++) {
        const DensePoly factor = factors.items[i];
        if (factor.length == 2) {
            const Value root = number_divide(factor.coefficients[0], factor.coefficients[1]);
            points = cons(number_subtract(fixnum(0), root), points);
            dense_divides(f, factor, &f);
        }
    }
    Value intervals = f.length > 1 ? isolate(f, points) : NIL;
    FOR_EACH (pair, points)
        intervals = insert_point(intervals, car(pair));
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
