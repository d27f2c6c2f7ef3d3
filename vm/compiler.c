// From trees to bytecode. Closures are flat: each copies the variables that it uses, so a variable
// that is assigned lives in a box.
#include "vm/assembler.h"

// Where a value goes: a slot, or one of these. Code writes to its target only as its last act.
enum { DISCARD = -1, RETURN = -2 };

static void compile(Function *function, const Node *node, int target);
static void compile_branch(Function *function, const Node *node, bool sense, Label *label);

static int slot_for(Function *function, int target) {
    return target >= 0 ? target : take_slot(function);
}

static void deliver(Function *function, int source, int target) {
    if (target == RETURN)
        emit(function, OP_RETURN, source, 0);
    else if (target != DISCARD)
        emit_move(function, target, source);
}

static void deliver_constant(Function *function, Value constant, int target) {
    if (target == RETURN)
        emit(function, OP_RETURN_CONSTANT, 0, 0)->constant = constant;
    else if (target != DISCARD)
        emit_constant(function, target, constant);
}

// The slot that holds the variable, or its box. A captured one is fetched into `spare`.
static int fetch(Function *function, Variable *variable, int spare) {
    const int place = locate(function, original(variable));
    if (place >= 0)
        return place;
    spare = slot_for(function, spare);
    emit(function, OP_CAPTURED, spare, ~place);
    return spare;
}

// A slot that holds the node's value: a variable's own, or else `spare`.
static int compile_operand(Function *function, const Node *node, int spare) {
    if (node->kind == NODE_LOCAL && !is_boxed(node->variable))
        return fetch(function, node->variable, spare);
    spare = slot_for(function, spare);
    compile(function, node, spare);
    return spare;
}

static void bind(Function *function, Variable *variable, int slot) {
    variable->owner = function;
    variable->slot = slot;
    if (is_boxed(variable))
        emit(function, OP_BOX, slot, 0);
}

static void bind_filled(Function *function, Variable *variable, int slot) {
    set_idle(function, slot, false);
    bind(function, variable, slot);
}

static void bind_parameters(Function *function, Loop *loop) {
    place_label(function, &loop->entry);
    loop->start = function->count;
    for (size_t i = 0; i < loop->lambda->variable_count; i++)
        bind_filled(function, loop->lambda->variables[i], loop->first_slot + (int)i);
}

static Function *make_function(Function *outer, Location location) {
    Function *function = NEW(Function);
    *function = (Function){.outer = outer,
                           .location = location,
                           .captured = EMPTY_LIST,
                           .next_slot = FIRST_ARGUMENT,
                           .frame_size = FIRST_ARGUMENT};
    return function;
}

static Code *compile_lambda(Function *outer, const Node *lambda, const Variable *self,
                            Binding *global) {
    Function *function = make_function(outer, lambda->location);
    function->self = self;
    function->global = global;
    function->loop = (Loop){.lambda = lambda, .first_slot = FIRST_ARGUMENT};
    for (size_t i = 0; i < lambda->variable_count; i++)
        take_slot(function);
    function->variables_end = function->next_slot;
    bind_parameters(function, &function->loop);
    compile(function, lambda->parts[0], RETURN);
    Code *code = assemble(function);
    code->name = lambda->name;
    code->documentation = lambda->constant;
    code->has_rest = lambda->has_rest;
    code->required = (uint32_t)(lambda->variable_count - lambda->has_rest);
    return code;
}

static void emit_closure(Function *function, const Code *code, int slot) {
    if (code->capture_count == 0)
        emit_constant(function, slot, (Value)make_closure(code));
    else
        emit(function, OP_CLOSURE, slot, 0)->code = code;
}

// Puts the arguments of a call into the loop's variables. One goes there at once if no later
// argument needs the old value.
static void compile_loop_arguments(Function *function, const Loop *loop, const Node *call) {
    const size_t count = call->count - 1;
    int *sources = NEW_RAW_ARRAY(int, count);
    for (size_t i = 0; i < count; i++) {
        const Node *argument = call->parts[i + 1];
        const Variable *variable = loop->lambda->variables[i];
        bool needed = false;
        if (argument->kind != NODE_LOCAL || argument->variable != variable || is_boxed(variable))
            for (size_t j = i + 2; j <= count && !needed; j++)
                needed = refers_to(call->parts[j], variable);
        sources[i] = needed ? take_slot(function) : loop->first_slot + (int)i;
        compile(function, argument, sources[i]);
    }
    for (size_t i = 0; i < count; i++)
        emit_move(function, loop->first_slot + (int)i, sources[i]);
}

// The opcode of a call that one instruction does, or 0.
static Opcode inline_opcode(const Node *node) {
    if (node->kind != NODE_CALL || node->parts[0]->kind != NODE_GLOBAL)
        return 0;
    const Value procedure = node->parts[0]->binding->value;
    if (node->count == 2 && has_role(procedure, RECORD_ACCESSOR))
        return OP_FIELD;
    if (node->count == 2 && has_role(procedure, RECORD_PREDICATE))
        return OP_IS_RECORD;
    if (!is_inlined(node->parts[0]->binding))
        return 0;
    const Opcode opcode = AS(Header, procedure)->flags;
    const bool folds = opcode == OP_ADD || opcode == OP_SUBTRACT || opcode == OP_MULTIPLY;
    return node->count - 1 == inline_operand_count(opcode) || (folds && node->count > 3) ? opcode
                                                                                         : 0;
}

// An instruction with its opcode and second operand filled in.
static Instruction compile_second_operand(Function *function, Opcode opcode, const Node *call,
                                          const Node *operand) {
    if (!operand)
        return (Instruction){.opcode = opcode, .binding = call->parts[0]->binding};
    if (operand->kind != NODE_CONSTANT)
        return (Instruction){.opcode = opcode,
                             .slot = (size_t)compile_operand(function, operand, DISCARD)};
    const bool by_identity =
        (opcode == OP_EQV || opcode == OP_IS_EQUAL) && is_unique(operand->constant);
    return (Instruction){.opcode = (by_identity ? OP_EQ : opcode) + 1,
                         .constant = operand->constant};
}

static void compile_inline(Function *function, const Node *call, Opcode opcode, int target) {
    const Node *first = call->parts[1], *second = call->count > 2 ? call->parts[2] : NULL;
    if ((opcode == OP_ADD || opcode == OP_MULTIPLY) && is_fixnum(first->constant)) {
        first = call->parts[2];
        second = call->parts[1];
    }
    int left = compile_operand(function, first, DISCARD);
    if (inline_operand_count(opcode) == 3) {
        const int index = compile_operand(function, call->parts[2], DISCARD);
        const int value = compile_operand(function, call->parts[3], DISCARD);
        emit(function, opcode, left, index)->c = (uint16_t)value;
        deliver_constant(function, UNSPECIFIED, target);
        return;
    }
    const int partial = call->count > 3 || target < 0 ? take_slot(function) : target;
    for (size_t next = 3;; second = call->parts[next++]) {
        const int mark = function->next_slot;
        const Instruction pattern = compile_second_operand(function, opcode, call, second);
        const int result = next >= call->count && target >= 0 ? target : partial;
        emit(function, pattern.opcode, result, left)->constant = pattern.constant;
        function->next_slot = mark;
        left = result;
        if (next >= call->count)
            break;
    }
    deliver(function, left, target);
}

static void emit_call(Function *function, const Node *head, Instruction call, int target) {
    const bool global = head->kind == NODE_GLOBAL;
    call.opcode = (target == RETURN ? OP_TAIL_CALL : OP_CALL) + global;
    if (global)
        call.binding = head->binding;
    *emit(function, call.opcode, call.a, 0) = call;
    deliver(function, call.a, target);
}

// A tail call of the procedure itself is a jump; through a global, only while that is unchanged.
static bool compile_self_call(Function *function, const Node *call) {
    const Node *head = call->parts[0], *lambda = function->loop.lambda;
    const bool local = head->kind == NODE_LOCAL && head->variable == function->self;
    const bool global = head->kind == NODE_GLOBAL && head->binding == function->global;
    if (!lambda || (!local && !global) || lambda->has_rest ||
        lambda->variable_count != call->count - 1)
        return false;
    compile_loop_arguments(function, &function->loop, call);
    emit_jump_back(function, local ? OP_LOOP : OP_REPEAT, 0);
    if (global) {
        function->instructions[function->count - 1].binding = head->binding;
        const int frame = take_slot(function);
        int last = take_slot(function);
        for (size_t i = 0; i < lambda->variable_count; i++)
            emit_move(function, last = take_slot(function), FIRST_ARGUMENT + (int)i);
        emit_call(function, head, (Instruction){.a = frame, .b = lambda->variable_count, .c = last},
                  RETURN);
    }
    return true;
}

static void compile_call(Function *function, const Node *call, int target) {
    const Node *head = call->parts[0];
    Loop *loop = head->kind == NODE_LOCAL ? head->variable->loop : NULL;
    if (loop) {
        compile_loop_arguments(function, loop, call);
        if (loop->start < 0)
            emit_jump(function, OP_JUMP, &loop->entry);
        else
            emit_jump_back(function, OP_LOOP, loop->start);
        return;
    }
    if (target == RETURN && compile_self_call(function, call))
        return;
    const bool in_place = target == function->next_slot - 1 && target >= function->variables_end;
    const int frame = in_place ? target : take_slot(function);
    int last = take_slot(function);
    const int procedure = head->kind == NODE_GLOBAL ? last : compile_operand(function, head, last);
    for (size_t i = 1; i < call->count; i++) {
        last = take_slot(function);
        if (i + 1 < call->count)
            compile(function, call->parts[i], last);
        else
            last = compile_operand(function, call->parts[i], last);
    }
    emit_call(function, head,
              (Instruction){.a = frame, .b = call->count - 1, .c = last, .slot = (size_t)procedure},
              target);
}

static void compile_let_bindings(Function *function, const Node *let) {
    for (size_t i = 0; i < let->variable_count; i++) {
        const Node *value = let->parts[i];
        Variable *variable = let->variables[i];
        if (value->kind == NODE_LOCAL && !is_boxed(value->variable) && !is_boxed(variable)) {
            variable->same = original(value->variable);
        } else {
            const int slot = take_slot(function);
            compile(function, value, slot);
            bind(function, variable, slot);
        }
    }
}

// Jumps to the label if the node's truth equals `sense`.
static void compile_branch(Function *function, const Node *node, bool sense, Label *label) {
    check_c_stack();
    const int mark = function->next_slot;
    const Location outer = function->location;
    const Opcode opcode = inline_opcode(node);
    function->location = node->location.source ? node->location : outer;
    if (node->kind == NODE_CONSTANT) {
        if ((node->constant != FALSE) == sense)
            emit_jump(function, OP_JUMP, label);
    } else if (node->kind == NODE_AND || node->kind == NODE_OR) {
        const bool decisive = node->kind == NODE_OR;
        Label end = {0};
        for (size_t i = 0; i + 1 < node->count; i++)
            compile_branch(function, node->parts[i], decisive, decisive == sense ? label : &end);
        compile_branch(function, last_part(node), sense, label);
        place_label(function, &end);
    } else if (node->kind == NODE_IF) {
        Label otherwise = {0}, end = {0};
        compile_branch(function, node->parts[0], false, &otherwise);
        compile_branch(function, node->parts[1], sense, label);
        emit_jump(function, OP_JUMP, &end);
        place_label(function, &otherwise);
        compile_branch(function, node->parts[2], sense, label);
        place_label(function, &end);
    } else if (node->kind == NODE_LET) {
        compile_let_bindings(function, node);
        compile_branch(function, last_part(node), sense, label);
    } else if (opcode == OP_NOT) {
        compile_branch(function, node->parts[1], !sense, label);
    } else {
        const bool is_test = opcode >= (Opcode)FIRST_TEST;
        const int left = compile_operand(function, is_test ? node->parts[1] : node, DISCARD);
        const Instruction pattern =
            is_test ? compile_second_operand(function, opcode, node,
                                             node->count > 2 ? node->parts[2] : NULL)
                    : (Instruction){.opcode = OP_NOT};
        Instruction *test = emit_jump(function, pattern.opcode, label);
        test->a = (uint16_t)left;
        test->sense = is_test ? sense : !sense;
        test->constant = pattern.constant;
    }
    function->next_slot = mark;
    function->location = outer;
}

// Two ways to the same target; the second starts at `other`.
static void compile_alternatives(Function *function, const Node *first, Label *other,
                                 const Node *second, int target) {
    Label end = {0};
    compile(function, first, target);
    if (target != RETURN && !(target == DISCARD && second->kind == NODE_CONSTANT))
        emit_jump(function, OP_JUMP, &end);
    place_label(function, other);
    compile(function, second, target);
    place_label(function, &end);
}

static void compile_if(Function *function, const Node *test, const Node *consequent,
                       const Node *alternative, int target) {
    Label otherwise = {0};
    compile_branch(function, test, false, &otherwise);
    compile_alternatives(function, consequent, &otherwise, alternative, target);
}

static void compile_and(Function *function, const Node *node, int target) {
    Label failed = {0};
    for (size_t i = 0; i + 1 < node->count; i++)
        compile_branch(function, node->parts[i], false, &failed);
    compile_alternatives(function, last_part(node), &failed, make_constant(FALSE), target);
}

static void compile_or(Function *function, const Node *node, int target) {
    Label found = {0}, found_true = {0}, end = {0};
    const int slot = take_slot(function);
    for (size_t i = 0; i + 1 < node->count; i++) {
        if (target == DISCARD || inline_opcode(node->parts[i]) >= (Opcode)FIRST_TEST) {
            compile_branch(function, node->parts[i], true, target == DISCARD ? &end : &found_true);
        } else {
            compile(function, node->parts[i], slot);
            emit_jump(function, OP_NOT, &found)->a = (uint16_t)slot;
        }
    }
    compile(function, last_part(node), target);
    if (target == DISCARD) {
        place_label(function, &end);
        return;
    }
    if (target != RETURN)
        emit_jump(function, OP_JUMP, &end);
    place_label(function, &found_true);
    emit_constant(function, slot, TRUE);
    place_label(function, &found);
    deliver(function, slot, target);
    place_label(function, &end);
}

static void compile_receive(Function *function, const Node *node, int target) {
    const int first = take_slot(function);
    compile(function, node->parts[0], first);
    emit(function, OP_RECEIVE, first, (int)node->variable_count);
    for (size_t i = 0; i < node->variable_count; i++)
        bind_filled(function, node->variables[i], i == 0 ? first : take_slot(function));
    compile(function, last_part(node), target);
}

static bool binds_procedure(const Node *letrec, size_t index) {
    return index < letrec->variable_count && letrec->variables[index] &&
           letrec->parts[index]->kind == NODE_LAMBDA;
}

// Makes the unboxed procedures among the definitions from `start` to `end`. They are made first
// and then capture one another.
static void compile_procedures(Function *function, const Node *letrec, size_t start, size_t end) {
    Value incomplete = NIL;
    for (size_t i = start; i < end; i++) {
        const Variable *variable = letrec->variables[i];
        if (is_boxed(variable))
            continue;
        const Code *code = compile_lambda(function, letrec->parts[i], variable, NULL);
        emit_closure(function, code, variable->slot);
        if (code->capture_count > 0 && i + 1 < end)
            incomplete = cons(fixnum(variable->slot), incomplete);
    }
    FOR_EACH (slot, incomplete)
        emit(function, OP_RECAPTURE, (int)fixnum_value(car(slot)), 0);
}

static void compile_letrec(Function *function, const Node *node, int target) {
    for (size_t i = 0; i < node->variable_count; i++) {
        if (!node->variables[i])
            continue;
        const int slot = take_slot(function);
        if (is_boxed(node->variables[i]))
            emit_constant(function, slot, NO_VALUE);
        bind(function, node->variables[i], slot);
    }
    const int mark = function->next_slot;
    for (size_t i = 0, end = 0; i < node->variable_count; i++, function->next_slot = mark) {
        const Variable *variable = node->variables[i];
        if (i >= end && binds_procedure(node, i)) {
            for (end = i; binds_procedure(node, end);)
                end++;
            compile_procedures(function, node, i, end);
        }
        if (variable && is_boxed(variable))
            emit(function, OP_SET_BOX, variable->slot,
                 compile_operand(function, node->parts[i], DISCARD));
        else if (i >= end)
            compile(function, node->parts[i], variable ? variable->slot : DISCARD);
    }
    compile(function, last_part(node), target);
}

static void compile_loop(Function *function, const Node *node, int target) {
    const Node *lambda = node->parts[0];
    const int variables_end = function->variables_end;
    Loop *loop = NEW(Loop);
    *loop = (Loop){.lambda = lambda, .first_slot = function->next_slot, .start = -1};
    node->variables[0]->loop = loop;
    for (size_t i = 0; i < lambda->variable_count; i++)
        take_slot(function);
    function->variables_end = function->next_slot;
    Label end = {0};
    compile(function, node->parts[1], target);
    const Node *head = node->parts[1]->kind == NODE_CALL ? node->parts[1]->parts[0] : node;
    if (target != RETURN && head->variable != node->variables[0])
        emit_jump(function, OP_JUMP, &end);
    bind_parameters(function, loop);
    compile(function, lambda->parts[0], target);
    place_label(function, &end);
    function->variables_end = variables_end;
}

static void compile_local(Function *function, Variable *variable, int target) {
    int slot = fetch(function, variable, is_boxed(variable) ? DISCARD : target);
    if (is_boxed(variable)) {
        const int box = slot;
        slot = slot_for(function, target);
        emit(function, OP_UNBOX, slot, box)->constant = variable->name;
    }
    deliver(function, slot, target);
}

static void compile_assignment(Function *function, const Node *node, int target) {
    int value;
    if (node->kind == NODE_DEFINE && node->parts[0]->kind == NODE_LAMBDA) {
        value = take_slot(function);
        emit_closure(function, compile_lambda(function, node->parts[0], NULL, node->binding),
                     value);
    } else {
        value = compile_operand(function, node->parts[0], DISCARD);
    }
    if (node->variable)
        emit(function, OP_SET_BOX, fetch(function, node->variable, DISCARD), value);
    else
        emit(function, node->kind == NODE_DEFINE ? OP_DEFINE : OP_SET_GLOBAL, value, 0)->binding =
            node->binding;
    deliver_constant(function, UNSPECIFIED, target);
}

static void compile(Function *function, const Node *node, int target) {
    check_c_stack();
    const int mark = function->next_slot;
    const Location outer = function->location;
    const Opcode opcode = inline_opcode(node);
    function->location = node->location.source ? node->location : outer;
    if (target >= function->variables_end)
        set_idle(function, target, true); // Another branch may have written it.
    switch (node->kind) {
    case NODE_CONSTANT: deliver_constant(function, node->constant, target); break;
    case NODE_LOCAL: compile_local(function, node->variable, target); break;
    case NODE_GLOBAL:
    case NODE_LAMBDA: {
        const int slot = slot_for(function, target);
        if (node->kind == NODE_GLOBAL)
            emit(function, OP_GLOBAL, slot, 0)->binding = node->binding;
        else
            emit_closure(function, compile_lambda(function, node, NULL, NULL), slot);
        deliver(function, slot, target);
        break;
    }
    case NODE_SET_LOCAL:
    case NODE_SET_GLOBAL:
    case NODE_DEFINE: compile_assignment(function, node, target); break;
    case NODE_IF:
        compile_if(function, node->parts[0], node->parts[1], node->parts[2], target);
        break;
    case NODE_AND: compile_and(function, node, target); break;
    case NODE_OR: compile_or(function, node, target); break;
    case NODE_LET:
        compile_let_bindings(function, node);
        compile(function, last_part(node), target);
        break;
    case NODE_RECEIVE: compile_receive(function, node, target); break;
    case NODE_LETREC: compile_letrec(function, node, target); break;
    case NODE_LOOP: compile_loop(function, node, target); break;
    case NODE_SEQUENCE:
        for (size_t i = 0; i < node->count; i++)
            compile(function, node->parts[i], i + 1 < node->count ? DISCARD : target);
        break;
    case NODE_CALL:
        if (opcode >= (Opcode)FIRST_TEST)
            compile_if(function, node, make_constant(TRUE), make_constant(FALSE), target);
        else if (opcode)
            compile_inline(function, node, opcode, target);
        else
            compile_call(function, node, target);
    }
    set_idle(function, target, false);
    function->next_slot = mark;
    function->location = outer;
}

Closure *compile_procedure(const Node *lambda, Binding *global) {
    return make_closure(compile_lambda(NULL, lambda, NULL, global));
}

Value compile_thunk(const Node *node, bool keep_frame) {
    Function *function = make_function(NULL, node->location);
    if (keep_frame)
        deliver(function, compile_operand(function, node, DISCARD), RETURN);
    else
        compile(function, node, RETURN);
    Code *code = assemble(function);
    code->name = TRUE;
    return (Value)make_closure(code);
}
