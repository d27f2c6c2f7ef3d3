#include "vm/assembler.h"

Instruction *emit(Function *function, Opcode opcode, int a, int b) {
    const size_t count = (size_t)function->count;
    if (function->count == function->capacity) {
        if (count > INT32_MAX / 4 / sizeof(Instruction))
            raise_error_at(function->location, "limit", NIL,
                           "this procedure is too long to compile");
        function->capacity = 2 * function->capacity + 16;
        Instruction *instructions = NEW_ARRAY(Instruction, (size_t)function->capacity);
        Site *sites = NEW_RAW_ARRAY(Site, (size_t)function->capacity);
        if (count) {
            memcpy(instructions, function->instructions, count * sizeof *instructions);
            memcpy(sites, function->sites, count * sizeof *sites);
        }
        function->instructions = instructions;
        function->sites = sites;
    }
    function->count++;
    function->sites[count] = (Site){function->location, function->idle};
    set_idle(function, a, false);
    function->instructions[count] =
        (Instruction){.opcode = opcode, .a = (uint16_t)a, .b = (uint16_t)b};
    return &function->instructions[count];
}

void emit_constant(Function *function, int target, Value constant) {
    emit(function, OP_CONSTANT, target, 0)->constant = constant;
}

void emit_move(Function *function, int target, int source) {
    if (target != source)
        emit(function, OP_MOVE, target, source);
}

Instruction *emit_jump(Function *function, Opcode opcode, Label *label) {
    Instruction *instruction = emit(function, opcode, 0, 0);
    instruction->jump = label->last_jump;
    label->last_jump = function->count;
    return instruction;
}

static int32_t distance(int32_t from, int32_t to) {
    return (to - from) * (int32_t)sizeof(Instruction);
}

void emit_jump_back(Function *function, Opcode opcode, int32_t destination) {
    const int32_t jump = distance(function->count, destination);
    emit(function, opcode, 0, 0)->jump = jump;
}

void place_label(Function *function, Label *label) {
    // A plain jump to the next instruction is dropped, unless some other jump lands after it.
    if (label->last_jump == function->count && function->count > function->last_label &&
        function->instructions[function->count - 1].opcode == OP_JUMP)
        label->last_jump = function->instructions[--function->count].jump;
    while (label->last_jump) {
        const int32_t index = label->last_jump - 1;
        label->last_jump = function->instructions[index].jump;
        function->instructions[index].jump = distance(index, function->count);
    }
    function->last_label = function->count;
}

int take_slot(Function *function) {
    if (function->next_slot == MAX_FRAME_SLOTS)
        raise_error_at(function->location, "limit", NIL,
                       "this needs more than %d variables and arguments at once", MAX_FRAME_SLOTS);
    if (function->next_slot == function->frame_size)
        function->frame_size++;
    set_idle(function, function->next_slot, true);
    return function->next_slot++;
}

int locate(Function *function, Variable *variable) {
    if (variable == function->self)
        return SLOT_CLOSURE;
    if (variable->owner == function)
        return variable->slot;
    if (!function->outer)
        raise_error_at(function->location, "syntax", LIST(strip_syntax(variable->name)),
                       "a macro's procedure cannot use a variable that exists only at run time");
    int index = 0;
    FOR_EACH (captured, function->captured.list) {
        if (AS(Variable, car(captured)) == variable)
            return ~index;
        index++;
    }
    if (index == MAX_FRAME_SLOTS)
        raise_error_at(function->location, "limit", NIL,
                       "this procedure captures too many variables");
    list_add(&function->captured, (Value)variable);
    return ~index;
}

Code *assemble(Function *function) {
    const size_t capture_count = (size_t)list_length(function->captured.list);
    int *captures = NEW_RAW_ARRAY(int, capture_count), *capture = captures;
    FOR_EACH (captured, function->captured.list)
        *capture++ = locate(function->outer, AS(Variable, car(captured)));
    const size_t count = (size_t)function->count;
    Site *sites = memcpy(NEW_RAW_ARRAY(Site, count), function->sites, count * sizeof(Site));
    Code *code = NEW_FLEXIBLE(Code, instructions, count);
    code->name = code->documentation = FALSE;
    code->frame_size = (uint32_t)function->frame_size;
    code->capture_count = (uint32_t)capture_count;
    code->captures = captures;
    code->sites = sites;
    memcpy(code->instructions, function->instructions, count * sizeof(Instruction));
    return code;
}
