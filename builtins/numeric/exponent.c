// The size of a number, read from its exponent, for estimates of error and of steps.
#include "builtins/number/tower.h"

static mpfr_exp_t real_exponent(Value real) {
    mpfr_srcptr x = view_mpfr(real, DOUBLE_PRECISION);
    if (mpfr_regular_p(x))
        return mpfr_get_exp(x);
    return mpfr_zero_p(x) ? mpfr_get_emin() - 1 : mpfr_get_emax() + 1;
}

PRIMITIVE(binary_exponent, "(binary-exponent z)",
          "The least integer e with both parts of z below 2^e in magnitude. That of zero is below, "
          "and that of an infinity or NaN above, the exponent of any other number.") {
    const Value z = arg_number(args, 0);
    const mpfr_exp_t first = real_exponent(real_part(z));
    const mpfr_exp_t second = is_real(z) ? first : real_exponent(imaginary_part(z));
    return integer_from_int64(first > second ? first : second);
}
