// Sums of products: the inner loops of the tape at any precision and of Pade's table. The
// recurrences around them are Lisp; the loops are not, since there each step would allocate.
#include "builtins/number/tower.h"
#include "builtins/poly/dense_integer.h"

static void add_product(mpfr_ptr sum, mpfr_ptr scratch, Value a, Value b, bool is_negated) {
    if (a == fixnum(0) || b == fixnum(0))
        return;
    const Precision bits = mpfr_get_prec(sum);
    mpfr_mul(scratch, view_mpfr(a, bits), view_mpfr(b, bits), MPFR_RNDN);
    (is_negated ? mpfr_sub : mpfr_add)(sum, sum, scratch, MPFR_RNDN);
}

PRIMITIVE(convolution, "(convolution a b start end k bits)",
          "The sum of a[j]*b[k - j] for j from start to below end, as a float of that many bits. "
          "a and b are vectors of numbers.") {
    const Vector *a = arg_vector(args, 0), *b = arg_vector(args, 1);
    const size_t k = arg_below(args, 4, length_of(arg(args, 1)));
    const size_t start = arg_natural(args, 2), end = arg_below(args, 3, k + 2);
    const Precision bits = arg_precision(args, 5);
    if (end > length_of(arg(args, 0)))
        wrong_argument(args, 0, "a longer vector");
    mpfr_ptr real = new_mpfr(bits), imaginary = new_mpfr(bits), scratch = new_mpfr(bits);
    mpfr_set_zero(real, 1);
    mpfr_set_zero(imaginary, 1);
    for (size_t j = start; j < end; j++) {
        const Value u = a->items[j], v = b->items[k - j];
        if (is_real(u) && is_real(v)) {
            add_product(real, scratch, u, v, false);
            continue;
        }
        if (!is_number(u) || !is_number(v))
            wrong_argument(args, is_number(u), "a vector of numbers");
        add_product(real, scratch, real_part(u), real_part(v), false);
        add_product(real, scratch, imaginary_part(u), imaginary_part(v), true);
        add_product(imaginary, scratch, real_part(u), imaginary_part(v), false);
        add_product(imaginary, scratch, imaginary_part(u), real_part(v), false);
    }
    if (mpfr_zero_p(imaginary))
        return finish_mpfr(real, bits);
    return make_rectangular(finish_mpfr(real, bits), finish_mpfr(imaginary, bits));
}

PRIMITIVE(integer_convolution, "(integer-convolution a b k)",
          "The sum of a[j]*b[k - j] for j from 0 to k, or to the end of a. a is a list of exact "
          "integers, and b a vector of them.") {
    const Value a = arg_list(args, 0);
    const Vector *b = arg_vector(args, 1);
    size_t left = arg_below(args, 2, length_of(arg(args, 1))) + 1;
    ProductSum sum = {0};
    for (Value rest = a; is_pair(rest) && left > 0; rest = cdr(rest)) {
        const Value u = car(rest), v = b->items[--left];
        if (!is_exact_integer(u) || !is_exact_integer(v))
            wrong_argument(args, is_exact_integer(u), "made of exact integers");
        check_integer_bits((double)(integer_bits(u) + integer_bits(v)));
        product_sum_add(&sum, u, v);
    }
    return product_sum_value(&sum);
}
