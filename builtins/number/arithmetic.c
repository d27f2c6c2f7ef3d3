// The four operations: dispatch on the levels of the operands.
#include "builtins/number/tower.h"
#include "vm/library.h"

ArithmeticHandler arithmetic_handlers[TYPE_LIMIT];
static SAVED Value fallback = FALSE;

static bool is_for_fallback(Value value) {
    if (!has_imported_mathematics || !(is_symbol(value) || has_type(value, TYPE_RECORD)))
        return false;
    if (fallback == FALSE) // There is no start-up image, and this library sets it.
        library_environment(LIST(intern("ritt"), intern("expression")));
    return fallback != FALSE;
}

bool is_foreign_operand(Value value) {
    return arithmetic_handlers[type_of(value)] || is_for_fallback(value);
}

Value foreign_arithmetic(Operator operation, Value a, Value b) {
    static const char *const names[] = {
        [ADD] = "+", [SUBTRACT] = "-", [MULTIPLY] = "*", [DIVIDE] = "/", [POWER] = "expt"};
    const ArithmeticHandler first = arithmetic_handlers[type_of(a)];
    const ArithmeticHandler second = arithmetic_handlers[type_of(b)];
    Value result = first ? first(operation, a, b) : NO_VALUE;
    if (result == NO_VALUE && second && second != first)
        result = second(operation, a, b);
    if (result != NO_VALUE)
        return result;
    if (operation != POWER && (is_for_fallback(a) || is_for_fallback(b))) {
        result = call_procedure(fallback, LIST(intern(names[operation]), a, b));
        if (result != FALSE)
            return result;
    }
    if (!is_number(a) && !is_foreign_operand(a))
        raise_error("type", LIST(a), "an operand must be a number");
    if (!is_number(b) && !is_foreign_operand(b))
        raise_error("type", LIST(b), "an operand must be a number");
    raise_error("type", LIST(a, b), "does not apply to these operands");
}

// Inlined into each of the four, where the operation is a constant.
static inline __attribute__((always_inline)) Value arithmetic(Operator operation, Value a,
                                                              Value b) {
    switch (common_level(a, b)) {
    case LEVEL_INTEGER:
        if (operation == ADD)
            return integer_add(a, b);
        if (operation == SUBTRACT)
            return integer_subtract(a, b);
        if (operation == MULTIPLY)
            return integer_multiply(a, b);
        __attribute__((fallthrough));
    case LEVEL_RATIO: return rational_arithmetic(operation, a, b);
    case LEVEL_DOUBLE: {
        double x, y;
        if (round_to_double(a, &x) && round_to_double(b, &y))
            return flonum(OPERATE(operation, x, y));
        __attribute__((fallthrough)); // An operand is beyond doubles, but the result may not be.
    }
    case LEVEL_BIGFLOAT: return bigfloat_arithmetic(operation, a, b);
    case LEVEL_COMPLEX: return complex_arithmetic(operation, a, b);
    default: return foreign_arithmetic(operation, a, b);
    }
}

Value number_add(Value a, Value b) {
    return arithmetic(ADD, a, b);
}

Value number_subtract(Value a, Value b) {
    return arithmetic(SUBTRACT, a, b);
}

Value number_multiply(Value a, Value b) {
    return arithmetic(MULTIPLY, a, b);
}

Value number_divide(Value a, Value b) {
    if (b == fixnum(0) && is_number(a))
        raise_division_by_zero();
    return arithmetic(DIVIDE, a, b);
}

// Subtraction from zero would lose the sign of an inexact zero.
Value number_negate(Value z) {
    switch (level_of(z)) {
    case LEVEL_DOUBLE: return flonum(-flonum_value(z));
    case LEVEL_RATIO:
        return make_ratio(number_negate(rational_numerator(z)), rational_denominator(z));
    case LEVEL_BIGFLOAT:
    case LEVEL_COMPLEX: return number_multiply(fixnum(-1), z);
    default: return number_subtract(fixnum(0), z);
    }
}

static inline Value fold(Value (*operation)(Value a, Value b), Value identity, Args args) {
    if (LIKELY(args.count == 2))
        return operation(arg(args, 0), arg(args, 1));
    Value result = arg_or(args, 0, identity);
    if (args.count == 1 && !is_number(result))
        return operation(identity, result);
    for (size_t i = 1; i < args.count; i++) {
        poll_interrupt();
        result = operation(result, arg(args, i));
    }
    return result;
}

// Each step on formulas or polynomials copies the result so far, so many are combined by halves.
static Value fold_associative(Value (*operation)(Value a, Value b), Value identity, Args args) {
    enum { FEW = 8 };
    size_t numbers = 0;
    while (args.count > FEW && numbers < args.count && is_number(arg(args, numbers)))
        numbers++;
    if (args.count <= FEW || numbers == args.count)
        return fold(operation, identity, args);
    const size_t half = args.count / 2;
    const Value left = fold_associative(operation, identity, (Args){args.values, half});
    return operation(
        left, fold_associative(operation, identity, (Args){args.values + half, args.count - half}));
}

PRIMITIVE(add, "(+ z ...)", "The sum.") {
    return LIKELY(args.count == 2) ? number_add(arg(args, 0), arg(args, 1))
                                   : fold_associative(number_add, fixnum(0), args);
}

PRIMITIVE(multiply, "(* z ...)", "The product.") {
    return LIKELY(args.count == 2) ? number_multiply(arg(args, 0), arg(args, 1))
                                   : fold_associative(number_multiply, fixnum(1), args);
}

PRIMITIVE(subtract, "(- z subtrahend ...)", "The difference, or the negative of z alone.") {
    return args.count == 1 ? number_negate(arg(args, 0)) : fold(number_subtract, fixnum(0), args);
}

PRIMITIVE(divide, "(/ z divisor ...)", "The quotient, or the reciprocal of z alone.") {
    return args.count == 1 ? number_divide(fixnum(1), arg(args, 0))
                           : fold(number_divide, fixnum(1), args);
}

PRIMITIVE(square, "(square z)", "The product of z with itself.") {
    return number_multiply(arg(args, 0), arg(args, 0));
}

PRIMITIVE(set_arithmetic_fallback, "(set-arithmetic-fallback! procedure)",
          "Makes + - * / on a symbol or a record call (procedure 'operator a b), which returns "
          "the result, or #f to decline.") {
    fallback = arg_procedure(args, 0);
    return UNSPECIFIED;
}
