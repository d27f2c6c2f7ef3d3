// Character classes and case mappings. The C library's C.UTF-8 locale knows the classes and the
// one-to-one mappings. The tables here add, from the Unicode Character Database, what it lacks.
#include "builtins/core/unicode.h"

#include "vm/error.h"
#include "vm/reader.h"

#include <locale.h>
#include <wctype.h>

enum {
    ASCII_LIMIT = 0x80,
    CAPITAL_DOTTED_I = 0x130,
    SMALL_DOTLESS_I = 0x131,
    COMBINING_DOT_ABOVE = 0x307,
    CAPITAL_IOTA = 0x399,
    CAPITAL_SIGMA = 0x3A3,
    FINAL_SIGMA = 0x3C2,
    LONGEST_MAPPING = 3
};

// Loaded at the first character beyond ASCII, which most programs never meet.
static locale_t unicode_locale(void) {
    static locale_t locale;
    if (!locale)
        locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    if (!locale)
        raise_error("error", NIL, "characters beyond ASCII need the system's C.UTF-8 locale");
    return locale;
}

static bool is_within(uint32_t code, uint32_t first, uint32_t last) {
    return code >= first && code <= last;
}

bool is_upper_case(uint32_t code) {
    return code < ASCII_LIMIT ? is_within(code, 'A', 'Z') : iswupper_l(code, unicode_locale());
}

bool is_lower_case(uint32_t code) {
    return code < ASCII_LIMIT ? is_within(code, 'a', 'z') : iswlower_l(code, unicode_locale());
}

bool is_alphabetic(uint32_t code) {
    if (code < ASCII_LIMIT)
        return is_lower_case(code) || is_upper_case(code);
    // The C library counts the digits of other scripts as letters.
    return iswalpha_l(code, unicode_locale()) && decimal_digit_value(code) < 0;
}

bool is_white_space(uint32_t code) {
    if (code < ASCII_LIMIT)
        return code == ' ' || is_within(code, '\t', '\r');
    return code == 0x85 || code == 0xA0 || code == 0x1680 || is_within(code, 0x2000, 0x200A) ||
           code == 0x2028 || code == 0x2029 || code == 0x202F || code == 0x205F || code == 0x3000;
}

int decimal_digit_value(uint32_t code) {
    static const uint32_t zeros[] = {
        0x30,    0x660,   0x6F0,   0x7C0,   0x966,   0x9E6,   0xA66,   0xAE6,   0xB66,   0xBE6,
        0xC66,   0xCE6,   0xD66,   0xDE6,   0xE50,   0xED0,   0xF20,   0x1040,  0x1090,  0x17E0,
        0x1810,  0x1946,  0x19D0,  0x1A80,  0x1A90,  0x1B50,  0x1BB0,  0x1C40,  0x1C50,  0xA620,
        0xA8D0,  0xA900,  0xA9D0,  0xA9F0,  0xAA50,  0xABF0,  0xFF10,  0x104A0, 0x10D30, 0x11066,
        0x110F0, 0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x11730, 0x118E0,
        0x11950, 0x11C50, 0x11D50, 0x11DA0, 0x16A60, 0x16AC0, 0x16B50, 0x1D7CE, 0x1D7D8, 0x1D7E2,
        0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0, 0x1E950, 0x1FBF0};
    for (size_t i = 0; i < COUNT_OF(zeros) && zeros[i] <= code; i++)
        if (code - zeros[i] < 10)
            return (int)(code - zeros[i]);
    return -1;
}

// The one script that folds to its capitals.
static bool is_cherokee(uint32_t code) {
    return is_within(code, 0x13A0, 0x13FF) || is_within(code, 0xAB70, 0xABBF);
}

uint32_t map_char_case(uint32_t code, CaseMapping mapping) {
    if (code < ASCII_LIMIT) {
        const bool changes = mapping == UPCASE ? is_lower_case(code) : is_upper_case(code);
        return changes ? code ^ ('a' ^ 'A') : code;
    }
    const locale_t locale = unicode_locale();
    if (mapping == DOWNCASE)
        return towlower_l(code, locale);
    if (mapping == UPCASE || is_cherokee(code))
        return towupper_l(code, locale);
    if (code == CAPITAL_DOTTED_I || code == SMALL_DOTLESS_I)
        return code;
    return towlower_l(towupper_l(code, locale), locale);
}

// What a character becomes in a string. Places that are not needed hold zero.
typedef struct {
    uint32_t codes[LONGEST_MAPPING];
} Expansion;

static Expansion full_upcase(uint32_t code) {
    static const struct {
        uint16_t code, upper[LONGEST_MAPPING];
    } special[] = {{0xDF, {0x53, 0x53}},
                   {0x149, {0x2BC, 0x4E}},
                   {0x1F0, {0x4A, 0x30C}},
                   {0x390, {0x399, 0x308, 0x301}},
                   {0x3B0, {0x3A5, 0x308, 0x301}},
                   {0x587, {0x535, 0x552}},
                   {0x1E96, {0x48, 0x331}},
                   {0x1E97, {0x54, 0x308}},
                   {0x1E98, {0x57, 0x30A}},
                   {0x1E99, {0x59, 0x30A}},
                   {0x1E9A, {0x41, 0x2BE}},
                   {0x1F50, {0x3A5, 0x313}},
                   {0x1F52, {0x3A5, 0x313, 0x300}},
                   {0x1F54, {0x3A5, 0x313, 0x301}},
                   {0x1F56, {0x3A5, 0x313, 0x342}},
                   {0x1FB2, {0x1FBA, 0x399}},
                   {0x1FB3, {0x391, 0x399}},
                   {0x1FB4, {0x386, 0x399}},
                   {0x1FB6, {0x391, 0x342}},
                   {0x1FB7, {0x391, 0x342, 0x399}},
                   {0x1FBC, {0x391, 0x399}},
                   {0x1FC2, {0x1FCA, 0x399}},
                   {0x1FC3, {0x397, 0x399}},
                   {0x1FC4, {0x389, 0x399}},
                   {0x1FC6, {0x397, 0x342}},
                   {0x1FC7, {0x397, 0x342, 0x399}},
                   {0x1FCC, {0x397, 0x399}},
                   {0x1FD2, {0x399, 0x308, 0x300}},
                   {0x1FD3, {0x399, 0x308, 0x301}},
                   {0x1FD6, {0x399, 0x342}},
                   {0x1FD7, {0x399, 0x308, 0x342}},
                   {0x1FE2, {0x3A5, 0x308, 0x300}},
                   {0x1FE3, {0x3A5, 0x308, 0x301}},
                   {0x1FE4, {0x3A1, 0x313}},
                   {0x1FE6, {0x3A5, 0x342}},
                   {0x1FE7, {0x3A5, 0x308, 0x342}},
                   {0x1FF2, {0x1FFA, 0x399}},
                   {0x1FF3, {0x3A9, 0x399}},
                   {0x1FF4, {0x38F, 0x399}},
                   {0x1FF6, {0x3A9, 0x342}},
                   {0x1FF7, {0x3A9, 0x342, 0x399}},
                   {0x1FFC, {0x3A9, 0x399}},
                   {0xFB00, {0x46, 0x46}},
                   {0xFB01, {0x46, 0x49}},
                   {0xFB02, {0x46, 0x4C}},
                   {0xFB03, {0x46, 0x46, 0x49}},
                   {0xFB04, {0x46, 0x46, 0x4C}},
                   {0xFB05, {0x53, 0x54}},
                   {0xFB06, {0x53, 0x54}},
                   {0xFB13, {0x544, 0x546}},
                   {0xFB14, {0x544, 0x535}},
                   {0xFB15, {0x544, 0x53B}},
                   {0xFB16, {0x54E, 0x546}},
                   {0xFB17, {0x544, 0x53D}}};
    // Alpha, eta and omega with a subscript iota: sixteen each, in the order of their capitals.
    static const uint32_t vowels[] = {0x1F08, 0x1F28, 0x1F68};
    if (is_within(code, 0x1F80, 0x1FAF))
        return (Expansion){{vowels[(code - 0x1F80) / 16] + code % 8, CAPITAL_IOTA}};
    for (size_t i = 0; i < COUNT_OF(special) && special[i].code <= code; i++)
        if (special[i].code == code)
            return (Expansion){{special[i].upper[0], special[i].upper[1], special[i].upper[2]}};
    return (Expansion){{map_char_case(code, UPCASE)}};
}

static Expansion full_foldcase(uint32_t code) {
    if (code == SMALL_DOTLESS_I)
        return (Expansion){{code}};
    Expansion expansion = full_upcase(map_char_case(code, DOWNCASE));
    for (size_t i = 0; i < LONGEST_MAPPING; i++)
        expansion.codes[i] = map_char_case(expansion.codes[i], FOLDCASE);
    return expansion;
}

// Accents, and the punctuation that may stand inside a word.
static bool is_case_ignorable(uint32_t code) {
    if (code < ASCII_LIMIT)
        return code != 0 && strchr("'.:^`", (int)code);
    return code == 0xAD || code == 0xB7 || code == 0x387 || code == 0x2018 || code == 0x2019 ||
           iswctype_l(code, wctype_l("combining", unicode_locale()), unicode_locale());
}

static bool has_cased_neighbour(const String *string, size_t index, int direction) {
    for (size_t i = index + direction; i < string->header.length; i += direction)
        if (!is_case_ignorable(string->chars[i]))
            return is_upper_case(string->chars[i]) || is_lower_case(string->chars[i]);
    return false;
}

static Expansion expand_case(const String *string, size_t index, CaseMapping mapping) {
    const uint32_t code = string->chars[index];
    if (code < ASCII_LIMIT)
        return (Expansion){{map_char_case(code, mapping)}};
    if (mapping == UPCASE)
        return full_upcase(code);
    if (code == CAPITAL_DOTTED_I)
        return (Expansion){{'i', COMBINING_DOT_ABOVE}};
    if (mapping == FOLDCASE)
        return full_foldcase(code);
    const bool ends_word = code == CAPITAL_SIGMA && has_cased_neighbour(string, index, -1) &&
                           !has_cased_neighbour(string, index, 1);
    return (Expansion){{ends_word ? FINAL_SIGMA : map_char_case(code, DOWNCASE)}};
}

static size_t expansion_length(Expansion expansion) {
    return 1 + (expansion.codes[1] != 0) + (expansion.codes[2] != 0);
}

String *map_string_case(const String *string, CaseMapping mapping) {
    size_t length = 0;
    for (size_t i = 0; i < string->header.length; i++)
        length += expansion_length(expand_case(string, i, mapping));
    String *result = allocate_string(length);
    uint32_t *next = result->chars;
    for (size_t i = 0; i < string->header.length; i++) {
        const Expansion expansion = expand_case(string, i, mapping);
        for (size_t j = 0; j < expansion_length(expansion); j++)
            *next++ = expansion.codes[j];
    }
    return result;
}

static Value fold_case(const String *string) {
    return (Value)map_string_case(string, FOLDCASE);
}

__attribute__((constructor)) static void set_fold_case_hook(void) {
    fold_case_hook = fold_case;
}
