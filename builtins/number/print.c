// Numbers as text.
#include "builtins/number/tower.h"

// A decimal float from 1e-7 up to 1e21 is written without an exponent.
enum { LEAST_PLAIN_EXPONENT = -7, GREATEST_PLAIN_EXPONENT = 20 };

// Writes the digits backward from `end`, and returns where they start.
static inline char *format_word(char *end, uint64_t n, unsigned radix) {
    do {
        *--end = "0123456789abcdefghijklmnopqrstuvwxyz"[n % radix];
        n /= radix;
    } while (n);
    return end;
}

static void print_integer(Port *port, Value integer, int radix) {
    if (is_fixnum(integer)) {
        char buffer[64], *end = buffer + sizeof buffer;
        const uint64_t n = word_magnitude(fixnum_value(integer));
        char *start = radix == 10 ? format_word(end, n, 10) : format_word(end, n, radix);
        if (fixnum_value(integer) < 0)
            *--start = '-';
        port_write(port, start, end - start);
        return;
    }
    IntegerView view;
    mpz_srcptr n = view_integer(integer, &view);
    char *text = NEW_RAW_ARRAY(char, mpz_sizeinbase(n, radix) + 2);
    port_write_text(port, mpz_get_str(text, radix, n));
}

// The significant digits of a float, of which the first has the weight radix^exponent.
typedef struct {
    const char *text;
    intptr_t count, exponent;
} Digits;

static Digits without_final_zeros(Digits digits) {
    while (digits.count > 1 && digits.text[digits.count - 1] == '0')
        digits.count--;
    return digits;
}

static void print_zeros(Port *port, intptr_t count) {
    for (; count > 0; count--) {
        poll_interrupt();
        port_write(port, "0", 1);
    }
}

static void print_plain(Port *port, Digits digits) {
    const intptr_t whole = digits.exponent + 1;
    if (whole <= 0) {
        port_write_text(port, "0.");
        print_zeros(port, -whole);
        port_write(port, digits.text, digits.count);
    } else if (whole < digits.count) {
        port_write(port, digits.text, whole);
        port_write_text(port, ".");
        port_write(port, digits.text + whole, digits.count - whole);
    } else {
        port_write(port, digits.text, digits.count);
        print_zeros(port, whole - digits.count);
        port_write_text(port, ".0");
    }
}

static void print_decimal(Port *port, Digits digits, bool may_add_zeros) {
    if (digits.exponent >= LEAST_PLAIN_EXPONENT && digits.exponent <= GREATEST_PLAIN_EXPONENT &&
        (may_add_zeros || digits.exponent + 1 < digits.count)) {
        print_plain(port, digits);
        return;
    }
    port_write(port, digits.text, 1);
    if (digits.count > 1) {
        port_write_text(port, ".");
        port_write(port, digits.text + 1, digits.count - 1);
    } else if (may_add_zeros) {
        port_write_text(port, ".0"); // R7RS asks for a decimal point.
    }
    port_write_text(port, digits.exponent < 0 ? "e" : "e+");
    print_integer(port, fixnum(digits.exponent), 10);
}

static void print_double(Port *port, double positive) {
    const Decimal decimal = shortest_decimal(positive);
    char buffer[20], *end = buffer + sizeof buffer;
    const char *start = format_word(end, decimal.digits, 10);
    const Digits digits = {start, end - start, decimal.exponent + (end - start) - 1};
    print_decimal(port, without_final_zeros(digits), true);
}

static Digits rounded_digits(mpfr_srcptr positive, int radix, size_t count) {
    char *text = NEW_RAW_ARRAY(char, count + 8);
    mpfr_exp_t whole;
    mpfr_get_str(text, &whole, radix, count, positive, MPFR_RNDN);
    return (Digits){text, (intptr_t)count, whole - 1};
}

static void print_positive_float(Port *port, Value real, int radix) {
    if (radix == 10 && is_flonum(real)) {
        print_double(port, flonum_value(real));
        return;
    }
    mpfr_srcptr x = view_mpfr(real, DOUBLE_PRECISION);
    if (radix == 10) {
        print_decimal(port, rounded_digits(x, 10, printed_digits(mpfr_get_prec(x))), false);
        return;
    }
    // Only decimals have a notation for the exponent.
    if (word_magnitude(mpfr_get_exp(x)) > MAX_PRECISION)
        raise_error("limit", LIST(real), "the number has too many digits in radix %d", radix);
    const size_t count = mpfr_get_str_ndigits(radix, mpfr_get_prec(x));
    print_plain(port, without_final_zeros(rounded_digits(x, radix, count)));
}

static void print_real(Port *port, Value real, int radix) {
    if (is_exact_rational(real)) {
        print_integer(port, rational_numerator(real), radix);
        if (has_type(real, TYPE_RATIO)) {
            port_write_text(port, "/");
            print_integer(port, rational_denominator(real), radix);
        }
    } else if (!real_is_finite(real)) {
        port_write_text(port, real_is_nan(real)      ? "+nan.0"
                              : real_has_minus(real) ? "-inf.0"
                                                     : "+inf.0");
    } else {
        if (real_has_minus(real))
            port_write_text(port, "-");
        if (real_sign(real) == 0)
            port_write_text(port, "0.0");
        else
            print_positive_float(port, real_abs(real), radix);
    }
}

static void print_in_radix(Port *port, Value z, int radix) {
    if (is_real(z) || real_part(z) != fixnum(0))
        print_real(port, real_part(z), radix);
    if (is_real(z))
        return;
    const Value y = imaginary_part(z);
    if (real_is_finite(y) && !real_has_minus(y))
        port_write_text(port, "+");
    if (y == fixnum(-1))
        port_write_text(port, "-");
    else if (y != fixnum(1))
        print_real(port, y, radix);
    port_write_text(port, "i");
}

void print_number(Port *port, Value z) {
    print_in_radix(port, z, 10);
}

TYPE_METHODS(TYPE_FLONUM, .name = "double", .print = print_number)

int arg_radix(Args args, size_t index) {
    const Value radix = index < args.count ? arg_exact_integer(args, index) : fixnum(10);
    if (!is_fixnum(radix) || fixnum_value(radix) < 2 || fixnum_value(radix) > 36)
        raise_error("range", LIST(radix), "the radix must be from 2 to 36");
    return (int)fixnum_value(radix);
}

PRIMITIVE(number_to_string, "(number->string z [radix])",
          "The text of the number. That of a double is the shortest that reads back as it.") {
    const Value z = arg_number(args, 0);
    const int radix = arg_radix(args, 1);
    // From radix 19 on, the i of +i and of +inf.0 would be a digit.
    if (radix > 18 && !is_exact_rational(z))
        raise_error("range", LIST(z), "only an exact rational can be written in radix %d", radix);
    Port *port = open_memory_output(0);
    print_in_radix(port, z, radix);
    return string_from_utf8(port->bytes, port->length);
}
