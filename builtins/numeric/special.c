// What (ritt float) takes from MPFR: the size of a number, and special functions of a real.
#include "builtins/number/tower.h"

typedef int (*RealFunction)(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding);

static Value evaluate_real(RealFunction function, Args args) {
    const Value x = arg_real(args, 0);
    const Precision bits = arg_precision(args, 1);
    mpfr_ptr result = new_mpfr(bits);
    function(result, view_mpfr(x, bits), MPFR_RNDN);
    return finish_mpfr(result, bits);
}

PRIMITIVE(real_erf, "(real-erf x bits)", "The error function, as a float of that many bits.") {
    return evaluate_real(mpfr_erf, args);
}

PRIMITIVE(real_erfc, "(real-erfc x bits)", "1 - erf(x), as a float of that many bits.") {
    return evaluate_real(mpfr_erfc, args);
}

PRIMITIVE(real_gamma, "(real-gamma x bits)", "The gamma function, as a float of that many bits.") {
    return evaluate_real(mpfr_gamma, args);
}

PRIMITIVE(real_zeta, "(real-zeta x bits)", "Riemann's zeta, as a float of that many bits.") {
    return evaluate_real(mpfr_zeta, args);
}

PRIMITIVE(bigfloat_euler, "(bigfloat-euler bits)",
          "Euler's constant, as a float of that many bits.") {
    const Precision bits = arg_precision(args, 0);
    mpfr_ptr euler = new_mpfr(bits);
    mpfr_const_euler(euler, MPFR_RNDN);
    return finish_mpfr(euler, bits);
}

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
