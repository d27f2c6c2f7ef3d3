// Characters (R7RS 6.6).
#include "builtins/core/order.h"
#include "builtins/core/unicode.h"

PRIMITIVE(is_char, "(char? object)", "Whether the object is a character.") {
    return boolean(is_char(arg(args, 0)));
}

static inline Order compare_chars(Args args, size_t index) {
    const intptr_t first = arg_char(args, index - 1);
    return order_of(first - arg_char(args, index));
}

static Order compare_folded_chars(Args args, size_t index) {
    const intptr_t first = map_char_case(arg_char(args, index - 1), FOLDCASE);
    return order_of(first - map_char_case(arg_char(args, index), FOLDCASE));
}

COMPARISONS("char", compare_chars, "the characters")
COMPARISONS("char-ci", compare_folded_chars, "the case-folded characters")

PRIMITIVE(is_alphabetic, "(char-alphabetic? char)", "Whether the character is a letter.") {
    return boolean(is_alphabetic(arg_char(args, 0)));
}

PRIMITIVE(is_numeric, "(char-numeric? char)", "Whether the character is a decimal digit.") {
    return boolean(decimal_digit_value(arg_char(args, 0)) >= 0);
}

PRIMITIVE(is_whitespace, "(char-whitespace? char)", "Whether the character is white space.") {
    return boolean(is_white_space(arg_char(args, 0)));
}

PRIMITIVE(is_upper_case, "(char-upper-case? char)", "Whether the character is a capital.") {
    return boolean(is_upper_case(arg_char(args, 0)));
}

PRIMITIVE(is_lower_case, "(char-lower-case? char)", "Whether the character is a small letter.") {
    return boolean(is_lower_case(arg_char(args, 0)));
}

PRIMITIVE(digit_value, "(digit-value char)", "The value of a decimal digit, or #f.") {
    const int digit = decimal_digit_value(arg_char(args, 0));
    return digit < 0 ? FALSE : fixnum(digit);
}

PRIMITIVE(char_to_integer, "(char->integer char)", "The Unicode scalar value of the character.") {
    return fixnum(arg_char(args, 0));
}

PRIMITIVE(integer_to_char, "(integer->char code)", "The character with this scalar value.") {
    const size_t code = arg_natural(args, 0);
    if (!is_scalar_value(code))
        raise_error("range", LIST(arg(args, 0)), "no character has this code");
    return character(code);
}

PRIMITIVE(char_upcase, "(char-upcase char)", "The character in upper case.") {
    return character(map_char_case(arg_char(args, 0), UPCASE));
}

PRIMITIVE(char_downcase, "(char-downcase char)", "The character in lower case.") {
    return character(map_char_case(arg_char(args, 0), DOWNCASE));
}

PRIMITIVE(char_foldcase, "(char-foldcase char)", "The character after simple case folding.") {
    return character(map_char_case(arg_char(args, 0), FOLDCASE));
}
