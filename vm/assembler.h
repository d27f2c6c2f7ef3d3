// The procedure being compiled: its instructions, jumps, slots and captured variables.
#pragma once

#include "vm/code.h"

// Jumps to a place not yet reached, chained through their `jump` fields. A zeroed one is empty.
typedef struct {
    int32_t last_jump; // Its index plus one.
} Label;

struct Loop {
    const Node *lambda;
    int first_slot; // Of its variables.
    int32_t start;  // The index of its first instruction, or -1 before that is known.
    Label entry;
};

struct Function {
    Function *outer;
    Instruction *instructions;
    Site *sites;
    Location location;
    uint64_t idle; // As in a site.
    int32_t count, capacity, last_label;
    int next_slot, frame_size;
    int variables_end;    // Below this slot, a target may be a loop variable that is still needed.
    ListBuilder captured; // Variables.
    // The name that the procedure is bound to, local or global, and itself as a loop.
    const Variable *self;
    Binding *global;
    Loop loop;
};

Instruction *emit(Function *function, Opcode opcode, int a, int b);
void emit_constant(Function *function, int target, Value constant);
void emit_move(Function *function, int target, int source);
Instruction *emit_jump(Function *function, Opcode opcode, Label *label);
void emit_jump_back(Function *function, Opcode opcode, int32_t destination);
void place_label(Function *function, Label *label);

// Slots are taken as on a stack: to release some, restore `next_slot`.
int take_slot(Function *function);

// A slot is idle from when it is taken until an instruction has it as `a`.
static inline void set_idle(Function *function, int slot, bool idle) {
    const uint64_t bit = slot >= 0 && slot < 64 ? (uint64_t)1 << slot : 0;
    function->idle = idle ? function->idle | bit : function->idle & ~bit;
}

// The slot of a variable, or ~n if it is captured value n. Captures it if need be.
int locate(Function *function, Variable *variable);

Code *assemble(Function *function);
