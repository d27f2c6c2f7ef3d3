// The special functions of a real that MPFR has. These only pass the call on: all that ritt itself
// knows of special functions is in lisp-lib/ritt/float/.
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
