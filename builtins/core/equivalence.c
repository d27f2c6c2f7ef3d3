// Equivalence, booleans and symbols (R7RS 6.1, 6.3 and 6.5).
#include "vm/primitive.h"

PRIMITIVE(is_eq, "(eq? a b)", "Whether a and b are the same object.") {
    return boolean(arg(args, 0) == arg(args, 1));
}

PRIMITIVE(is_eqv, "(eqv? a b)", "Whether a and b are the same object or the same number.") {
    return boolean(is_eqv(arg(args, 0), arg(args, 1)));
}

PRIMITIVE(is_equal, "(equal? a b)", "Whether a and b have the same structure and contents.") {
    return boolean(is_equal(arg(args, 0), arg(args, 1)));
}

PRIMITIVE(is_procedure, "(procedure? object)", "Whether the object can be called.") {
    return boolean(is_procedure(arg(args, 0)));
}

static bool is_boolean(Value value) {
    return value == TRUE || value == FALSE;
}

static Value all_identical(Args args, bool (*accepts)(Value), const char *expected) {
    bool identical = true;
    for (size_t i = 0; i < args.count; i++) {
        if (!accepts(arg(args, i)))
            wrong_argument(args, i, expected);
        identical &= arg(args, i) == arg(args, 0);
    }
    return boolean(identical);
}

PRIMITIVE(is_false, "(not object)", "Whether the object is #f.") {
    return boolean(arg(args, 0) == FALSE);
}

PRIMITIVE(is_boolean, "(boolean? object)", "Whether the object is #t or #f.") {
    return boolean(is_boolean(arg(args, 0)));
}

PRIMITIVE(booleans_equal, "(boolean=? a b c ...)", "Whether the booleans are all the same.") {
    return all_identical(args, is_boolean, "a boolean");
}

PRIMITIVE(is_symbol, "(symbol? object)", "Whether the object is a symbol.") {
    return boolean(is_symbol(arg(args, 0)));
}

PRIMITIVE(symbols_equal, "(symbol=? a b c ...)", "Whether the symbols are all the same.") {
    return all_identical(args, is_symbol, "a symbol");
}

PRIMITIVE(symbol_is_less, "(symbol<? a b)", "Whether the name of a sorts before that of b.") {
    return boolean(strcmp(symbol_name(arg_symbol(args, 0)), symbol_name(arg_symbol(args, 1))) < 0);
}

PRIMITIVE(symbol_to_string, "(symbol->string symbol)", "The name of the symbol.") {
    const Value symbol = arg_symbol(args, 0);
    return string_from_utf8(symbol_name(symbol), length_of(symbol));
}

PRIMITIVE(string_to_symbol, "(string->symbol string)", "The symbol with this name.") {
    size_t length;
    const char *name = string_to_utf8(arg_string(args, 0), &length);
    return intern_bytes(name, length);
}
