// What the kinds of procedure have in common: a name, an arity, documentation.
#include "vm/code.h"

SAVED const Primitive *inline_primitives[OPCODE_COUNT];

#define DESCRIBE(name, primitive, operands) [OP_##name] = {primitive, operands},
static const struct {
    const char *name;
    size_t operands;
} inline_table[OPCODE_COUNT] = {INLINE_OPERATIONS(DESCRIBE) INLINE_TESTS(DESCRIBE)};

void note_inline_primitive(Primitive *primitive) {
    const char *name = symbol_name(primitive->name);
    for (int opcode = OP_CAR; opcode < OPCODE_COUNT; opcode += 2)
        if (name[0] == inline_table[opcode].name[0] && !strcmp(name, inline_table[opcode].name)) {
            primitive->header.flags = (uint16_t)opcode;
            inline_primitives[opcode] = inline_primitives[opcode + 1] = primitive;
        }
}

size_t inline_operand_count(Opcode opcode) {
    return inline_table[opcode].operands;
}

// Only the builtin binding itself is known never to change; another may hold the same primitive.
bool is_builtin(const Binding *binding) {
    return !binding->defined && !binding->origin && has_type(binding->value, TYPE_PRIMITIVE) &&
           !binding->home->is_program;
}

bool is_inlined(const Binding *binding) {
    return is_builtin(binding) && AS(Header, binding->value)->flags;
}

Value make_lazy_closure(Value definition, Environment *environment) {
    Closure *closure = NEW_FLEXIBLE(Closure, captured, LAZY_CAPTURES);
    closure->header = (Header){.type = TYPE_CLOSURE, .length = IRREGULAR};
    closure->captured[LAZY_DEFINITION] = definition;
    closure->captured[LAZY_ENVIRONMENT] = (Value)environment;
    return (Value)closure;
}

const Code *closure_code(Closure *closure) {
    if (!closure->code) {
        const Node *definition =
            expand_top_level(closure->captured[LAZY_DEFINITION], NOWHERE,
                             AS(Environment, closure->captured[LAZY_ENVIRONMENT]));
        *closure = *compile_procedure(definition->parts[0], definition->binding);
        closure->captured[LAZY_DEFINITION] = FALSE;
    }
    return closure->code;
}

const char *procedure_name(Value procedure) {
    Value name = FALSE;
    switch (type_of(procedure)) {
    case TYPE_CLOSURE: name = closure_code(AS(Closure, procedure))->name; break;
    case TYPE_PRIMITIVE: name = AS(Primitive, procedure)->name; break;
    case TYPE_RECORD_PROCEDURE: name = strip_syntax(AS(RecordProcedure, procedure)->name); break;
    case TYPE_CASE_LAMBDA:
        return length_of(procedure) ? procedure_name(AS(Vector, procedure)->items[0]) : "lambda";
    case TYPE_PARAMETER: return "parameter";
    default: return "continuation";
    }
    return is_symbol(name) ? symbol_name(name) : "lambda";
}

typedef struct {
    size_t minimum, maximum;
} Arity;

static Arity arity_of(Value procedure) {
    switch (type_of(procedure)) {
    case TYPE_CLOSURE: {
        const Code *code = closure_code(AS(Closure, procedure));
        return (Arity){code->required, code->has_rest ? SIZE_MAX : code->required};
    }
    case TYPE_PRIMITIVE:
        return (Arity){AS(Primitive, procedure)->minimum, AS(Primitive, procedure)->maximum};
    case TYPE_RECORD_PROCEDURE: return (Arity){length_of(procedure), length_of(procedure)};
    case TYPE_PARAMETER: return (Arity){0, 0};
    default: return (Arity){0, SIZE_MAX};
    }
}

Value select_clause(Value case_lambda, size_t count) {
    for (size_t i = 0; i < length_of(case_lambda); i++) {
        const Value clause = AS(Vector, case_lambda)->items[i];
        if (length_of(clause) == count ||
            (length_of(clause) == IRREGULAR && accepts_count(clause, count)))
            return clause;
    }
    return FALSE;
}

bool accepts_count(Value procedure, size_t count) {
    if (has_type(procedure, TYPE_CASE_LAMBDA))
        return select_clause(procedure, count) != FALSE;
    const Arity arity = arity_of(procedure);
    return count >= arity.minimum && count <= arity.maximum;
}

// As in "2", "1 or more", "1 to 3" and, for a case-lambda, "2 or 4".
static const char *counts_text(Value procedure) {
    if (has_type(procedure, TYPE_CASE_LAMBDA)) {
        const char *text = "no number of";
        for (size_t i = 0; i < length_of(procedure); i++) {
            const char *counts = counts_text(AS(Vector, procedure)->items[i]);
            text = i > 0 ? format_text("%s or %s", text, counts) : counts;
        }
        return text;
    }
    const Arity arity = arity_of(procedure);
    const char *range = arity.minimum == arity.maximum ? ""
                        : arity.maximum == SIZE_MAX    ? " or more"
                                                       : format_text(" to %zu", arity.maximum);
    return format_text("%zu%s", arity.minimum, range);
}

const char *arity_message(Value procedure, size_t count) {
    const char *counts = counts_text(procedure);
    return format_text("%s takes %s argument%s, not %zu", procedure_name(procedure), counts,
                       strcmp(counts, "1") ? "s" : "", count);
}

PRIMITIVE(documentation, "(documentation procedure)", "The procedure's docstring, or #f.") {
    Value procedure = arg_procedure(args, 0);
    if (has_type(procedure, TYPE_CASE_LAMBDA) && length_of(procedure) > 0)
        procedure = AS(Vector, procedure)->items[0];
    if (has_type(procedure, TYPE_PRIMITIVE))
        return make_string(AS(Primitive, procedure)->documentation);
    return has_type(procedure, TYPE_CLOSURE) ? closure_code(AS(Closure, procedure))->documentation
                                             : FALSE;
}
