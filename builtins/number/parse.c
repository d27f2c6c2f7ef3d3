// The syntax of numbers (R7RS, section 7.1.1), with a point allowed in any radix, and with the
// exponent markers s, f, d and l of R5RS. The text is scanned in full before any value is computed.
#include "builtins/number/tower.h"
#include "vm/reader.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const char *next;
    int radix;
    char exactness; // 'e', 'i', or 0 without such a prefix.
} Scanner;

typedef struct {
    const char *start;
    size_t length;
} Span;

typedef struct {
    enum { INTEGER, FRACTION, POSITIONAL, INFINITE, NOT_A_NUMBER } form;
    char sign; // '+', '-' or 0.
    Span whole;
    Span rest; // The digits after the slash or the point.
    intptr_t exponent;
} RealSyntax;

// An exponent stops growing here, far beyond any that gives a finite or an exact value.
static const intptr_t HUGE_EXPONENT = (intptr_t)1 << 50;

enum { MAX_EXACT_EXPONENT = 1000000 }; // Beyond it, a few characters would take long to read.

static char lower_case(char c) {
    return c >= 'A' && c <= 'Z' ? (char)(c - 'A' + 'a') : c;
}

static int digit_value(char c) {
    if (c >= '0' && c <= '9')
        return c - '0';
    return lower_case(c) >= 'a' && lower_case(c) <= 'z' ? lower_case(c) - 'a' + 10 : INT_MAX;
}

// Takes the next character if it is among the choices, and returns it; otherwise returns 0.
static char accept(Scanner *scanner, const char *choices) {
    const char c = lower_case(*scanner->next);
    for (; *choices; choices++)
        if (c == *choices) {
            scanner->next++;
            return c;
        }
    return 0;
}

static bool accept_word(Scanner *scanner, const char *word) {
    size_t length = 0;
    for (; word[length]; length++)
        if (lower_case(scanner->next[length]) != word[length])
            return false;
    scanner->next += length;
    return true;
}

static Span scan_digits(Scanner *scanner) {
    const char *start = scanner->next;
    while (digit_value(*scanner->next) < scanner->radix)
        scanner->next++;
    return (Span){start, scanner->next - start};
}

static bool scan_prefixes(Scanner *scanner) {
    bool has_radix = false;
    while (accept(scanner, "#")) {
        const char letter = accept(scanner, "bodxei");
        if (letter == 'e' || letter == 'i') {
            if (scanner->exactness)
                return false;
            scanner->exactness = letter;
        } else {
            if (!letter || has_radix)
                return false;
            has_radix = true;
            scanner->radix = letter == 'b' ? 2 : letter == 'o' ? 8 : letter == 'd' ? 10 : 16;
        }
    }
    return true;
}

static bool scan_exponent(Scanner *scanner, intptr_t *exponent) {
    const bool negative = accept(scanner, "+-") == '-';
    const Span digits = scan_digits(scanner);
    intptr_t magnitude = 0;
    for (size_t i = 0; i < digits.length && magnitude < HUGE_EXPONENT; i++)
        magnitude = magnitude * 10 + digit_value(digits.start[i]);
    *exponent = negative ? -magnitude : magnitude;
    return digits.length > 0;
}

static bool scan_real(Scanner *scanner, RealSyntax *real) {
    *real = (RealSyntax){.form = INTEGER, .sign = accept(scanner, "+-")};
    if (real->sign && digit_value('i') >= scanner->radix) {
        real->form = accept_word(scanner, "inf.0")   ? INFINITE
                     : accept_word(scanner, "nan.0") ? NOT_A_NUMBER
                                                     : INTEGER;
        if (real->form != INTEGER)
            return scanner->exactness != 'e';
    }
    real->whole = scan_digits(scanner);
    if (accept(scanner, "/")) {
        real->form = FRACTION;
        while (accept(scanner, "0")) // Without its leading zeros, a zero denominator is empty.
            continue;
        real->rest = scan_digits(scanner);
        return real->whole.length > 0 && real->rest.length > 0;
    }
    if (accept(scanner, ".")) {
        real->form = POSITIONAL;
        real->rest = scan_digits(scanner);
    }
    if (real->whole.length + real->rest.length == 0) {
        // A sign alone before the i of an imaginary part stands for 1.
        real->whole = (Span){"1", 1};
        return real->sign && real->form == INTEGER && lower_case(*scanner->next) == 'i';
    }
    if (scanner->radix != 10 || !accept(scanner, "esfdl"))
        return true;
    real->form = POSITIONAL;
    return scan_exponent(scanner, &real->exponent);
}

static bool append_digits(int64_t *n, Span digits, int radix) {
    for (size_t i = 0; i < digits.length; i++)
        if (__builtin_mul_overflow(*n, radix, n) ||
            __builtin_add_overflow(*n, digit_value(digits.start[i]), n))
            return false;
    return true;
}

// The integer that two runs of digits spell, one after the other.
static Value natural_value(Span first, Span second, int radix) {
    int64_t small = 0;
    if (append_digits(&small, first, radix) && append_digits(&small, second, radix))
        return integer_from_int64(small);
    const size_t length = first.length + second.length;
    check_integer_bits((double)length * log2(radix));
    char *text = NEW_RAW_ARRAY(char, length + 1);
    memcpy(text, first.start, first.length);
    if (second.length > 0)
        memcpy(text + first.length, second.start, second.length);
    text[length] = '\0';
    mpz_t n;
    mpz_init_set_str(n, text, radix);
    return take_mpz(n);
}

// The double nearest to n * radix^exponent, for a positive n.
static double scaled_to_double(Value n, int radix, intptr_t exponent) {
    const double size = (double)integer_bits(n) + (double)exponent * log2(radix);
    if (fabs(size) > 1100)
        return size > 0 ? INFINITY : 0;
    const Value scale = number_power(fixnum(radix), fixnum(exponent < 0 ? -exponent : exponent));
    return exponent < 0 ? quotient_to_double(n, scale) : real_to_double(integer_multiply(n, scale));
}

static Value unsigned_value(const RealSyntax *real, const Scanner *scanner) {
    const int radix = scanner->radix;
    const Span none = {NULL, 0};
    if (real->form == INFINITE || real->form == NOT_A_NUMBER)
        return flonum(real->form == INFINITE ? INFINITY : NAN);
    if (real->form != POSITIONAL) {
        Value q = natural_value(real->whole, none, radix);
        if (real->form == FRACTION)
            q = number_divide(q, natural_value(real->rest, none, radix));
        return scanner->exactness == 'i' ? to_precision(q, DOUBLE_PRECISION) : q;
    }
    const Value n = natural_value(real->whole, real->rest, radix);
    const intptr_t exponent = n == fixnum(0) ? 0 : real->exponent - (intptr_t)real->rest.length;
    if (scanner->exactness == 'e' && exponent != 0 && labs(real->exponent) > MAX_EXACT_EXPONENT)
        raise_error("limit", NIL, "the exponent of an exact decimal is above %d",
                    MAX_EXACT_EXPONENT);
    if (scanner->exactness == 'e')
        return number_multiply(n, number_power(fixnum(radix), fixnum(exponent)));
    return flonum(scaled_to_double(n, radix, exponent));
}

static Value real_value(const RealSyntax *real, const Scanner *scanner) {
    const Value magnitude = unsigned_value(real, scanner);
    return real->sign == '-' && real->form != NOT_A_NUMBER ? number_negate(magnitude) : magnitude;
}

static Value parse_number(const char *text, int radix) {
    Scanner scanner = {text, radix, 0};
    RealSyntax first, second;
    if (!scan_prefixes(&scanner) || !scan_real(&scanner, &first))
        return FALSE;
    if (!*scanner.next)
        return real_value(&first, &scanner);
    if (accept(&scanner, "i"))
        return first.sign && !*scanner.next
                   ? make_rectangular(fixnum(0), real_value(&first, &scanner))
                   : FALSE;
    const bool is_polar = accept(&scanner, "@");
    if (!scan_real(&scanner, &second) || !(is_polar || (second.sign && accept(&scanner, "i"))) ||
        *scanner.next)
        return FALSE;
    const Value a = real_value(&first, &scanner), b = real_value(&second, &scanner);
    const Value z = is_polar ? make_polar(a, b) : make_rectangular(a, b);
    if (scanner.exactness != 'e')
        return z;
    return number_is_finite(z) ? to_precision(z, EXACT_PRECISION) : FALSE;
}

__attribute__((constructor)) static void connect_reader(void) {
    parse_number_hook = parse_number;
}

PRIMITIVE(string_to_number, "(string->number string [radix])",
          "The number that the string spells, or #f.") {
    size_t length;
    const char *text = string_to_utf8(arg_string(args, 0), &length);
    const int radix = arg_radix(args, 1);
    return strlen(text) == length ? parse_number(text, radix) : FALSE;
}
