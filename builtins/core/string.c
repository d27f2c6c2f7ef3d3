// Strings (R7RS 6.7).
#include "builtins/core/order.h"
#include "builtins/core/sequence.h"
#include "builtins/core/unicode.h"

static void move_chars(uint32_t *to, const uint32_t *from, size_t count) {
    memmove(to, from, count * sizeof *to);
}

static void fill_string(String *string, Range range, uint32_t code) {
    for (size_t i = range.start; i < range.end; i++)
        string->chars[i] = code;
}

PRIMITIVE(is_string, "(string? object)", "Whether the object is a string.") {
    return boolean(has_type(arg(args, 0), TYPE_STRING));
}

PRIMITIVE(make_string, "(make-string length [char])", "A new string, of spaces by default.") {
    const size_t length = arg_natural(args, 0);
    const uint32_t fill = args.count > 1 ? arg_char(args, 1) : ' ';
    String *string = allocate_string(length);
    fill_string(string, (Range){0, length}, fill);
    return (Value)string;
}

PRIMITIVE(string, "(string char ...)", "A new string of the characters.") {
    String *string = allocate_string(args.count);
    for (size_t i = 0; i < args.count; i++)
        string->chars[i] = arg_char(args, i);
    return (Value)string;
}

PRIMITIVE(string_length, "(string-length string)", "The number of characters in the string.") {
    return fixnum(arg_string(args, 0)->header.length);
}

PRIMITIVE(string_ref, "(string-ref string index)", "The character at the index, from 0.") {
    const String *string = arg_string(args, 0);
    return character(string->chars[arg_below(args, 1, string->header.length)]);
}

PRIMITIVE(string_set, "(string-set! string index char)", "Store the character at the index.") {
    String *string = arg_string(args, 0);
    const size_t index = arg_below(args, 1, string->header.length);
    string->chars[index] = arg_char(args, 2);
    return UNSPECIFIED;
}

static inline Order lexicographic_order(const String *a, const String *b) {
    const intptr_t a_length = a->header.length, b_length = b->header.length;
    for (intptr_t i = 0; i < a_length && i < b_length; i++)
        if (a->chars[i] != b->chars[i])
            return a->chars[i] < b->chars[i] ? BEFORE : AFTER;
    return order_of(a_length - b_length);
}

static inline Order compare_strings(Args args, size_t index) {
    const String *first = arg_string(args, index - 1);
    return lexicographic_order(first, arg_string(args, index));
}

static Order compare_folded_strings(Args args, size_t index) {
    const String *first = map_string_case(arg_string(args, index - 1), FOLDCASE);
    return lexicographic_order(first, map_string_case(arg_string(args, index), FOLDCASE));
}

COMPARISONS("string", compare_strings, "the strings")
COMPARISONS("string-ci", compare_folded_strings, "the case-folded strings")

PRIMITIVE(string_upcase, "(string-upcase string)", "A new string in upper case.") {
    return (Value)map_string_case(arg_string(args, 0), UPCASE);
}

PRIMITIVE(string_downcase, "(string-downcase string)", "A new string in lower case.") {
    return (Value)map_string_case(arg_string(args, 0), DOWNCASE);
}

PRIMITIVE(string_foldcase, "(string-foldcase string)", "A new string after full case folding.") {
    return (Value)map_string_case(arg_string(args, 0), FOLDCASE);
}

static Value copy_range(Args args) {
    const String *string = arg_string(args, 0);
    const Range range = arg_range(args, 1, string->header.length);
    String *copy = allocate_string(range_length(range));
    move_chars(copy->chars, string->chars + range.start, range_length(range));
    return (Value)copy;
}

PRIMITIVE(substring, "(substring string start [end])", "A new string of the range.") {
    return copy_range(args);
}

PRIMITIVE(string_copy, "(string-copy string [start] [end])", "A new string of the range.") {
    return copy_range(args);
}

PRIMITIVE(string_copy_into, "(string-copy! to at from [start] [end])",
          "Copy the range of one string into another, or into itself, at an index.") {
    String *to = arg_string(args, 0);
    const String *from = arg_string(args, 2);
    const Transfer transfer = arg_transfer(args);
    move_chars(to->chars + transfer.to, from->chars + transfer.from, transfer.count);
    return UNSPECIFIED;
}

PRIMITIVE(string_append, "(string-append string ...)", "A new string of the strings joined.") {
    String *result = allocate_string(total_length(args, TYPE_STRING, "a string"));
    uint32_t *next = result->chars;
    for (size_t i = 0; i < args.count; i++) {
        const String *part = AS(String, arg(args, i));
        move_chars(next, part->chars, part->header.length);
        next += part->header.length;
    }
    return (Value)result;
}

PRIMITIVE(string_fill, "(string-fill! string char [start] [end])", "Fill the range.") {
    String *string = arg_string(args, 0);
    const uint32_t fill = arg_char(args, 1);
    fill_string(string, arg_range(args, 2, string->header.length), fill);
    return UNSPECIFIED;
}

PRIMITIVE(string_to_list, "(string->list string [start] [end])", "A list of the characters.") {
    const String *string = arg_string(args, 0);
    const Range range = arg_range(args, 1, string->header.length);
    Value list = NIL;
    for (size_t i = range.end; i > range.start; i--)
        list = cons(character(string->chars[i - 1]), list);
    return list;
}

PRIMITIVE(list_to_string, "(list->string list)", "A new string of the characters in the list.") {
    const intptr_t length = list_length(arg(args, 0));
    if (length < 0)
        wrong_argument(args, 0, "a list of characters");
    String *string = allocate_string(length);
    uint32_t *next = string->chars;
    FOR_EACH (pair, arg(args, 0)) {
        if (!is_char(car(pair)))
            wrong_argument(args, 0, "a list of characters");
        *next++ = char_value(car(pair));
    }
    return (Value)string;
}

PRIMITIVE(string_contains, "(string-contains string pattern [start] [end])",
          "The index at which the pattern first occurs within the range, or #f.") {
    const String *string = arg_string(args, 0), *pattern = arg_string(args, 1);
    const Range range = arg_range(args, 2, string->header.length);
    const size_t length = pattern->header.length;
    for (size_t i = range.start; i + length <= range.end; i++) {
        poll_interrupt();
        if (memcmp(string->chars + i, pattern->chars, length * sizeof *pattern->chars) == 0)
            return fixnum(i);
    }
    return FALSE;
}
