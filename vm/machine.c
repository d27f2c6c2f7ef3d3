// The bytecode loop, with threaded dispatch.
#include "vm/machine.h"

#include "vm/printer.h"

static _Noreturn void fail(const char *kind, Value irritants, const char *message) {
    current_primitive = NULL;
    raise_error(kind, irritants, "%s", message);
}

static _Noreturn void wrong_values(Value result, size_t wanted, size_t count) {
    fail("arity", count ? LIST(result) : NIL,
         format_text("expected %zu value%s, not %zu", wanted, wanted == 1 ? "" : "s", count));
}

static inline Value call_primitive(const Primitive *primitive, const Value *values, size_t count) {
    current_primitive = primitive;
    const Value result = primitive->function((Args){values, count});
    if (UNLIKELY(pending_samples))
        attend_to_signals(primitive);
    return result;
}

// The unusual cases of an inlined primitive.
static Value fall_back(const Instruction *pc, Value x, Value y, Value z) {
    const Primitive *primitive = inline_primitives[pc->opcode];
    if (!primitive && pc->binding->value == NO_VALUE)
        fail("unbound", LIST(pc->binding->name), "unbound variable");
    if (!primitive)
        return call_procedure(pc->binding->value, LIST(x));
    return call_primitive(primitive, (const Value[]){x, y, z},
                          inline_operand_count(primitive->header.flags));
}

static inline void capture(Closure *closure, const Value *frame) {
    const Code *code = closure->code;
    for (uint32_t i = 0; i < code->capture_count; i++) {
        const int place = code->captures[i];
        closure->captured[i] =
            place >= 0 ? frame[place] : AS(Closure, frame[SLOT_CLOSURE])->captured[~place];
    }
}

static inline bool is_record_for(Value value, Value procedure) {
    return has_type(value, TYPE_RECORD) &&
           AS(Record, value)->type == AS(RecordProcedure, procedure)->type;
}

static inline Value call_record_procedure(const RecordProcedure *procedure,
                                          const Value *arguments) {
    const RecordType *type = procedure->type;
    if (procedure->header.flags == RECORD_CONSTRUCTOR) {
        Record *record = NEW_FLEXIBLE(Record, fields, type->header.length);
        *record = (Record){{.type = TYPE_RECORD, .length = type->header.length}, type};
        for (uint32_t i = 0;
             procedure->header.length < type->header.length && i < type->header.length; i++)
            record->fields[i] = FALSE;
        for (uint32_t i = 0; i < procedure->header.length; i++)
            record->fields[procedure->fields[i]] = arguments[i];
        return (Value)record;
    }
    const bool belongs = is_record_for(arguments[0], (Value)procedure);
    if (procedure->header.flags == RECORD_PREDICATE)
        return boolean(belongs);
    if (UNLIKELY(!belongs))
        fail("type", LIST(arguments[0]),
             format_text("%s: argument 1 must be a record of type %s",
                         procedure_name((Value)procedure), record_type_name(type)));
    Value *field = &AS(Record, arguments[0])->fields[procedure->fields[0]];
    if (procedure->header.flags == RECORD_ACCESSOR)
        return *field;
    *field = arguments[1];
    return UNSPECIFIED;
}

static inline bool is_index(Value index, Value sequence, Type type) {
    return has_type(sequence, type) && is_fixnum(index) &&
           (size_t)fixnum_value(index) < length_of(sequence);
}

// The operations read as a table, which the formatter would scatter.
// clang-format off
#define A frame[pc->a]
#define B frame[pc->b]
#define C frame[pc->c]
#define DISPATCH goto *labels[pc->opcode] // NOLINT(bugprone-macro-parentheses)
#define NEXT do { pc++; DISPATCH; } while (0)
#define TAKE_JUMP                                                                                  \
    do { pc = (const Instruction *)((const char *)pc + pc->jump); DISPATCH; } while (0)
#define SAVE (machine.frame = frame, machine.pc = pc)
#define RESULT(value) do { A = (value); NEXT; } while (0)
#define BRANCH(truth) do { if ((truth) == pc->sense) TAKE_JUMP; NEXT; } while (0)
#define BOTH_FIXNUMS LIKELY(is_fixnum(x & y))

// The two opcodes of an inlined primitive; the code sees its operands as x and y.
#define UNARY(name, first, ...) name: name##_CONSTANT: x = (first); __VA_ARGS__
#define BINARY(name, first, ...)                                                                   \
    name: x = (first), y = frame[pc->slot]; __VA_ARGS__;                                           \
    name##_CONSTANT: x = (first), y = pc->constant; __VA_ARGS__

#define PAIR_PATH(name, inner, outer)                                                              \
    UNARY(name, B, if (LIKELY(is_pair(x) && is_pair(inner(x)))) RESULT(outer(inner(x))); goto slow)

#define FLONUM_RESULT(operator)                                                                    \
    if (is_flonum(x) && is_flonum(y)) {                                                            \
        SAVE;                                                                                      \
        RESULT(flonum(flonum_value(x) operator flonum_value(y)));                                  \
    }                                                                                              \
    goto slow

#define FIXNUM_TEST(name, truth)                                                                   \
    UNARY(name, A, if (UNLIKELY(!is_fixnum(x))) goto slow_test; n = fixnum_value(x); BRANCH(truth))

#define COMPARISON(name, operator)                                                                 \
    BINARY(name, A,                                                                                \
           if (BOTH_FIXNUMS) BRANCH((intptr_t)x operator (intptr_t)y);                             \
           if (is_flonum(x) && is_flonum(y)) BRANCH(flonum_value(x) operator flonum_value(y));     \
           goto slow_test)

// Completes the callee's frame, and goes on only for a closure that takes just that many.
#define PREPARE_CALL(procedure)                                                                    \
    x = (procedure), count = pc->b, callee = &A;                                                   \
    callee[SLOT_CLOSURE + count] = C;                                                              \
    if (UNLIKELY(!has_type(x, TYPE_CLOSURE) || length_of(x) != count)) goto call_other

#define ENTER                                                                                      \
    frame[SLOT_CLOSURE] = x, pc = AS(Closure, x)->code->instructions;                              \
    if (UNLIKELY(frame > machine.limit)) goto spill;                                               \
    DISPATCH

#define ENTER_ABOVE frame = callee, frame[SLOT_RETURN] = (Value)pc; ENTER
#define ENTER_IN_PLACE                                                                             \
    for (size_t i = FIRST_ARGUMENT; i < FIRST_ARGUMENT + count; i++)                               \
        frame[i] = ((volatile Value *)callee)[i]; /* Volatile keeps this short loop a loop. */     \
    ENTER

#define LEAVE(value)                                                                               \
    x = (value), pc = AS(Instruction, frame[SLOT_RETURN]);                                         \
    frame[0] = x, frame -= pc->a;                                                                  \
    NEXT

#define CONTROL_LABEL(name) &&name, // NOLINT(bugprone-macro-parentheses)
#define INLINE_LABELS(name, primitive, operands) CONTROL_LABEL(name) CONTROL_LABEL(name##_CONSTANT)

Value execute(void) {
    static const void *const labels[] = {
        CONTROL_OPERATIONS(CONTROL_LABEL) INLINE_OPERATIONS(INLINE_LABELS)
        INLINE_TESTS(INLINE_LABELS)};
    Value *frame, *callee, x, y = FALSE;
    const Instruction *pc;
    size_t count;
    intptr_t n;

call_requested:
    frame = machine.frame, pc = machine.pc, count = machine.spread, callee = &A;
    x = callee[SLOT_CLOSURE];
call_other:
    SAVE;
    callee[SLOT_CLOSURE] = x;
    if (LIKELY(has_type(x, TYPE_PRIMITIVE))) {
        const Primitive *primitive = AS(Primitive, x);
        if (UNLIKELY(count < primitive->minimum || count > primitive->maximum))
            goto wrong_count;
        x = call_primitive(primitive, callee + FIRST_ARGUMENT, count);
        if (UNLIKELY(x == NO_VALUE))
            goto call_requested;
        machine.spread = 0;
        RESULT(x);
    }
    if (LIKELY(has_type(x, TYPE_RECORD_PROCEDURE) && count == length_of(x)))
        RESULT(call_record_procedure(AS(RecordProcedure, x), callee + FIRST_ARGUMENT));
    if (has_type(x, TYPE_CASE_LAMBDA) && (y = select_clause(x, count)) != FALSE)
        x = y;
    if (has_type(x, TYPE_CLOSURE)) {
        const Code *code = closure_code(AS(Closure, x));
        if (code->has_rest ? count < code->required : count != code->required)
            goto wrong_count;
        if (code->has_rest) {
            Value *rest = callee + FIRST_ARGUMENT + code->required;
            *rest = list_from_array(rest, count - code->required);
            count = code->required + 1;
        }
        machine.spread = 0;
        if (pc->opcode == OP_TAIL_CALL || pc->opcode == OP_TAIL_CALL_GLOBAL) { ENTER_IN_PLACE; }
        ENTER_ABOVE;
    }
    if (has_type(x, TYPE_PARAMETER) && count == 0)
        RESULT(AS(Parameter, x)->value);
    if (has_type(x, TYPE_CONTINUATION)) {
        poll_interrupt();
        jump_to_live_run(x, (Args){callee + FIRST_ARGUMENT, count});
        y = make_values(callee + FIRST_ARGUMENT, count);
        machine.run->frames = AS(Continuation, x)->frames;
        frame = machine.run->base;
        frame[0] = y;
        goto UNDERFLOW;
    }
    if (x == NO_VALUE)
        goto unbound;
    if (!is_procedure(x))
        fail("type", LIST(x), "this is called, but is not a procedure");
wrong_count:
    fail("arity", NIL, arity_message(x, count));
unbound:
    SAVE;
    fail("unbound", LIST(pc->binding->name), "unbound variable");
spill:
    SAVE;
    spill_stack();
    frame = machine.frame;
    DISPATCH;
slow:
    SAVE;
    RESULT(fall_back(pc, x, y, FALSE));
slow_test:
    SAVE;
    BRANCH(fall_back(pc, x, y, FALSE) != FALSE);
slow_store:
    SAVE;
    fall_back(pc, A, B, C);
    NEXT;

MOVE:       RESULT(B);
CONSTANT:   RESULT(pc->constant);
GLOBAL:     if (UNLIKELY(pc->binding->value == NO_VALUE)) goto unbound;
            RESULT(pc->binding->value);
SET_GLOBAL: if (UNLIKELY(pc->binding->value == NO_VALUE)) goto unbound;
DEFINE:     pc->binding->value = A; NEXT;
CAPTURED:   RESULT(AS(Closure, frame[SLOT_CLOSURE])->captured[pc->b]);
BOX:        SAVE; RESULT(cons(A, NIL));
UNBOX:      if (LIKELY(car(B) != NO_VALUE)) RESULT(car(B));
            SAVE; fail("unbound", LIST(strip_syntax(pc->constant)), "used before its definition");
SET_BOX:    as_pair(A)->car = B; NEXT;
CLOSURE:    SAVE; x = (Value)make_closure(pc->code); capture(AS(Closure, x), frame); RESULT(x);
RECAPTURE:  capture(AS(Closure, A), frame); NEXT;
RECEIVE:    x = A, count = has_type(x, TYPE_VALUES) ? length_of(x) : 1;
            if (UNLIKELY(count != pc->b)) { SAVE; wrong_values(x, pc->b, count); }
            for (size_t i = 0; count > 1 && i < count; i++)
                frame[pc->a + i] = AS(Vector, x)->items[i];
            NEXT;
JUMP:       TAKE_JUMP;
REPEAT:     if (UNLIKELY(pc->binding->value != frame[SLOT_CLOSURE])) NEXT;
LOOP:       if (LIKELY(machine.limit)) TAKE_JUMP;
            SAVE; attend_to_signals(NULL); TAKE_JUMP;

CALL:             PREPARE_CALL(frame[pc->slot]); ENTER_ABOVE;
CALL_GLOBAL:      PREPARE_CALL(pc->binding->value); ENTER_ABOVE;
TAIL_CALL:        PREPARE_CALL(frame[pc->slot]); ENTER_IN_PLACE;
TAIL_CALL_GLOBAL: PREPARE_CALL(pc->binding->value); ENTER_IN_PLACE;
RETURN:           LEAVE(A);
RETURN_CONSTANT:  LEAVE(pc->constant);
UNDERFLOW: {
    Frames *frames = &machine.run->frames;
    x = frame[0];
    if (!frames->segment)
        return x;
    pc = frames->call;
    frames->length -= pc->a;
    memcpy(frame, frames->segment->words + frames->length, pc->a * sizeof(Value));
    frames->call = AS(Instruction, frame[SLOT_RETURN]);
    frame[SLOT_RETURN] = (Value)underflow;
    if (frames->length == 0)
        *frames = frames->segment->below;
    RESULT(x);
}

    UNARY(CAR, B, if (LIKELY(is_pair(x))) RESULT(car(x)); goto slow);
    UNARY(CDR, B, if (LIKELY(is_pair(x))) RESULT(cdr(x)); goto slow);
    PAIR_PATH(CAAR, car, car);
    PAIR_PATH(CADR, cdr, car);
    PAIR_PATH(CDAR, car, cdr);
    PAIR_PATH(CDDR, cdr, cdr);
    BINARY(CONS, B, if (LIKELY(free_blocks[1])) RESULT(cons(x, y)); goto slow);
    BINARY(SET_CAR, B, if (UNLIKELY(!is_pair(x))) goto slow;
           as_pair(x)->car = y; RESULT(UNSPECIFIED));
    BINARY(SET_CDR, B, if (UNLIKELY(!is_pair(x))) goto slow;
           as_pair(x)->cdr = y; RESULT(UNSPECIFIED));

    BINARY(ADD, B,
           if (BOTH_FIXNUMS && !__builtin_add_overflow((intptr_t)x, (intptr_t)(y - 1), &n))
               RESULT((Value)n);
           FLONUM_RESULT(+));
    BINARY(SUBTRACT, B,
           if (BOTH_FIXNUMS && !__builtin_sub_overflow((intptr_t)x, (intptr_t)(y - 1), &n))
               RESULT((Value)n);
           FLONUM_RESULT(-));
    BINARY(MULTIPLY, B,
           if (BOTH_FIXNUMS && !__builtin_mul_overflow(fixnum_value(x), (intptr_t)(y - 1), &n))
               RESULT((Value)n + 1);
           FLONUM_RESULT(*));
    BINARY(DIVIDE, B, FLONUM_RESULT(/));
    BINARY(QUOTIENT, B, if (!BOTH_FIXNUMS || fixnum_value(y) <= 0) goto slow;
           RESULT(fixnum(fixnum_value(x) / fixnum_value(y))));
    BINARY(REMAINDER, B, if (!BOTH_FIXNUMS || fixnum_value(y) <= 0) goto slow;
           RESULT(fixnum(fixnum_value(x) % fixnum_value(y))));
    BINARY(MODULO, B, if (!BOTH_FIXNUMS || fixnum_value(y) <= 0) goto slow;
           n = fixnum_value(x) % fixnum_value(y); RESULT(fixnum(n < 0 ? n + fixnum_value(y) : n)));

    UNARY(STRING_LENGTH, B, if (UNLIKELY(!has_type(x, TYPE_STRING))) goto slow;
          RESULT(fixnum((intptr_t)length_of(x))));
    UNARY(VECTOR_LENGTH, B, if (UNLIKELY(!has_type(x, TYPE_VECTOR))) goto slow;
          RESULT(fixnum((intptr_t)length_of(x))));
    BINARY(VECTOR_REF, B, if (UNLIKELY(!is_index(y, x, TYPE_VECTOR))) goto slow;
           RESULT(AS(Vector, x)->items[fixnum_value(y)]));
    BINARY(STRING_REF, B, if (UNLIKELY(!is_index(y, x, TYPE_STRING))) goto slow;
           RESULT(character(AS(String, x)->chars[fixnum_value(y)])));
    BINARY(BYTE_REF, B, if (UNLIKELY(!is_index(y, x, TYPE_BYTEVECTOR))) goto slow;
           RESULT(fixnum(AS(Bytevector, x)->bytes[fixnum_value(y)])));
    UNARY(VECTOR_SET, A, if (UNLIKELY(!is_index(B, x, TYPE_VECTOR))) goto slow_store;
          AS(Vector, x)->items[fixnum_value(B)] = C; NEXT);
    UNARY(BYTE_SET, A, y = C;
          if (!is_index(B, x, TYPE_BYTEVECTOR) || !is_fixnum(y) || y > fixnum(UINT8_MAX))
              goto slow_store;
          AS(Bytevector, x)->bytes[fixnum_value(B)] = (uint8_t)fixnum_value(y); NEXT);
    UNARY(FIELD, B, y = pc->binding->value;
          if (UNLIKELY(!has_role(y, RECORD_ACCESSOR) || !is_record_for(x, y))) goto slow;
          RESULT(AS(Record, x)->fields[AS(RecordProcedure, y)->fields[0]]));

    UNARY(IS_RECORD, A, y = pc->binding->value;
          if (LIKELY(has_role(y, RECORD_PREDICATE))) BRANCH(is_record_for(x, y)); goto slow_test);
    UNARY(NOT, A, BRANCH(x == FALSE));
    UNARY(IS_NULL, A, BRANCH(x == NIL));
    UNARY(IS_PAIR, A, BRANCH(is_pair(x)));
    UNARY(IS_SYMBOL, A, BRANCH(is_symbol(x)));
    UNARY(IS_VECTOR, A, BRANCH(has_type(x, TYPE_VECTOR)));
    UNARY(IS_NUMBER, A, if (type_of(x) >= TYPE_FIRST_NATIVE) goto slow_test;
          BRANCH(is_fixnum(x) || is_flonum(x)));
    FIXNUM_TEST(IS_ZERO, n == 0);
    FIXNUM_TEST(IS_POSITIVE, n > 0);
    FIXNUM_TEST(IS_NEGATIVE, n < 0);
    FIXNUM_TEST(IS_EVEN, n % 2 == 0);
    FIXNUM_TEST(IS_ODD, n % 2 != 0);
    BINARY(EQ, A, BRANCH(x == y));
    BINARY(EQV, A, BRANCH(x == y || (is_object(x | y) && is_eqv(x, y))));
    BINARY(IS_EQUAL, A, if (x == y || is_unique(x)) BRANCH(x == y); goto slow_test);
    BINARY(CHAR_EQUAL, A, if (LIKELY(is_char(x) && is_char(y))) BRANCH(x == y); goto slow_test);
    COMPARISON(EQUAL, ==);
    COMPARISON(LESS, <);
    COMPARISON(GREATER, >);
    COMPARISON(AT_MOST, <=);
    COMPARISON(AT_LEAST, >=);
}
// clang-format on
