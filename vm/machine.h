// The state of the bytecode machine.
//
// The stack holds only the newest frames. When it fills, or a continuation is captured, its frames
// move to the heap as a segment, and each comes back when it is returned to. So the depth of a
// recursion is bounded only by memory, and call/cc copies no frame twice in a row.
#pragma once

#include "vm/code.h"

#include <setjmp.h>

// The frames in the first `length` words of a segment, and then those below it.
typedef struct {
    const struct Segment *segment; // Null for no frames.
    size_t length;
    const Instruction *call; // In the top frame, waiting for a value.
} Frames;

typedef struct Segment {
    Frames below;
    size_t depth_below; // In words.
    Value words[];
} Segment;

// One entry from C into the machine. Runs nest when Lisp calls C that calls Lisp.
typedef struct Run {
    struct Run *outer;
    uint64_t serial;
    int depth;
    Value *base;   // Of its part of the stack.
    Frames frames; // What lies below the base.
    Cleanup *cleanups;
    Value *outer_frame;
    const Instruction *outer_pc;
    Value procedure, arguments; // The call to make at the start, or after a jump to `restart`.
    sigjmp_buf restart;
} Run;

typedef struct {
    Header header;
    Frames frames;
    uint64_t run; // Its serial number.
} Continuation;

// The loop keeps `frame` and `pc` in locals, and stores them before anything that may allocate.
typedef struct {
    Value *frame;
    const Instruction *pc;
    Value *volatile limit; // A frame above it spills the stack. A signal sets it to null.
    // A primitive that returns NO_VALUE has set up another call, of this many arguments, in the
    // callee's frame of the call at `pc`.
    size_t spread;
    Run *run;
} Machine;
extern Machine machine;

static inline const Code *frame_code(const Value *frame) {
    return AS(Closure, frame[SLOT_CLOSURE])->code;
}

void machine_initialize(void);
Value execute(void); // Makes the call that is set up as for `spread`, and runs until the run ends.

// The return address of the stack's lowest frame.
extern const Instruction underflow[2];

// Visits the calls in progress, the innermost first. False if it stopped at `most` of them.
typedef void (*CallVisitor)(const Code *code, const Instruction *pc);
bool visit_calls(CallVisitor visit, size_t most);

// The ticks of the profiler's timer that are not yet charged to the calls in progress.
extern volatile sig_atomic_t pending_samples;
void take_samples(const Primitive *just_called);
void attend_to_signals(const Primitive *just_called); // For when the limit is null.

void spill_stack(void);
void jump_to_live_run(Value continuation, Args args); // Returns if no outer run is its own.
_Noreturn void restart_run(Run *run, Value procedure, Value arguments); // Drops its frames.
void abandon_all_runs(void);
