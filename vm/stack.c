// The machine's stack: runs, segments, continuations and apply.
#include "vm/machine.h"

#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <sys/mman.h>

enum {
    STACK_WORDS = 1 << 26, // Address space only: pages are touched as they are needed.
    SPILL_WORDS = 1 << 15,
    MAX_DEPTH_WORDS = 1 << 25,
    MAX_ARGUMENTS = 1 << 24,
    MAX_RUNS = 400,
};

Machine machine;
const Instruction underflow[2] = {{.a = 0}, {.opcode = OP_UNDERFLOW}};

static Value *stack;
static Cleanup *cleanups;
static GC_push_other_roots_proc push_thread_stacks;

// A procedure that does nothing but a tail call from slot ENTRY_CALL.
static Closure *entry;
enum { ENTRY_CALL = FIRST_ARGUMENT, ENTRY_FRAME_SIZE = ENTRY_CALL + FIRST_ARGUMENT };

static Value *stack_top(void) {
    return machine.frame ? machine.frame + frame_code(machine.frame)->frame_size + machine.spread
                         : stack;
}

static void push_roots(void) {
    GC_push_all(stack, stack_top());
    if (push_thread_stacks)
        push_thread_stacks();
}

void machine_initialize(void) {
    stack = mmap(NULL, STACK_WORDS * sizeof(Value), PROT_READ | PROT_WRITE,
                 MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (stack == MAP_FAILED)
        raise_error("limit", NIL, "there is no address space for the stack");
    Code *code = NEW_FLEXIBLE(Code, instructions, 2);
    code->frame_size = ENTRY_FRAME_SIZE;
    code->instructions[0] = (Instruction){.opcode = OP_TAIL_CALL, .a = ENTRY_CALL};
    code->instructions[1] = (Instruction){.opcode = OP_RETURN, .a = ENTRY_CALL};
    entry = make_closure(code);
    push_thread_stacks = GC_get_push_other_roots();
    GC_set_push_other_roots(push_roots);
}

void push_cleanup(Cleanup *cleanup) {
    cleanup->outer = cleanups;
    cleanups = cleanup;
}

void pop_cleanup(void) {
    cleanups = cleanups->outer;
}

static void run_cleanups(const Cleanup *end) {
    while (cleanups != end) {
        Cleanup *cleanup = cleanups;
        pop_cleanup();
        cleanup->run(cleanup);
    }
}

static void set_run(Run *run) {
    machine.run = run;
    machine.limit = run ? run->base + SPILL_WORDS : NULL;
    if (pending_signal || pending_samples)
        machine.limit = NULL;
}

// Sets up a call in the callee's frame of the current instruction; see Machine.spread.
static Value request_call(Value procedure, Args leading, Value list) {
    const size_t count = leading.count + (size_t)list_length(list);
    Value *slot = machine.frame + machine.pc->a + SLOT_CLOSURE;
    if (count > MAX_ARGUMENTS)
        raise_error("limit", NIL, "a call has more than %d arguments", MAX_ARGUMENTS);
    *slot++ = procedure;
    for (size_t i = 0; i < leading.count; i++)
        *slot++ = arg(leading, i);
    FOR_EACH (pair, list)
        *slot++ = car(pair);
    machine.spread = count;
    return NO_VALUE;
}

static void empty_stack(void) {
    machine.frame = machine.run->base;
    machine.frame[SLOT_RETURN] = (Value)underflow;
    machine.frame[SLOT_CLOSURE] = (Value)entry;
    machine.pc = entry->code->instructions;
}

void restart_run(Run *run, Value procedure, Value arguments) {
    run_cleanups(run->cleanups);
    // The dropped frames may hold what has just filled the memory.
    memset(run->base, 0, (size_t)(stack_top() - run->base) * sizeof(Value));
    run->procedure = procedure;
    run->arguments = arguments;
    siglongjmp(run->restart, 1);
}

void abandon_all_runs(void) {
    run_cleanups(NULL);
    machine = (Machine){0};
    current_primitive = NULL;
}

// The handler of this error needs runs of its own, so it starts from half the depth.
static _Noreturn void too_many_runs(void) {
    for (const int depth = machine.run->depth / 2;
         machine.run->outer && machine.run->depth > depth;)
        machine.run = machine.run->outer;
    empty_stack();
    raise_error("limit", NIL, "macros, libraries and hooks are nested too deeply");
}

// After a raise, so that no stale pointer shows through the gaps in the next C frames.
__attribute__((noinline)) static void clear_c_stack(void) {
    char bytes[2048];
    explicit_bzero(bytes, sizeof bytes);
}

Value call_procedure(Value procedure, Value arguments) {
    static uint64_t serial;
    const Primitive *primitive = current_primitive;
    const size_t spread = machine.spread;
    Run run = {machine.run,
               ++serial,
               machine.run ? machine.run->depth + 1 : 0,
               stack_top(),
               .cleanups = cleanups,
               machine.frame,
               machine.pc,
               procedure,
               arguments};
    if (machine.run &&
        (run.depth > MAX_RUNS || run.base > stack + STACK_WORDS - 2 * MAX_ARGUMENTS ||
         is_c_stack_half_used()))
        too_many_runs();
    if (sigsetjmp(run.restart, 0))
        clear_c_stack();
    set_run(&run);
    run.frames = (Frames){0};
    empty_stack();
    request_call(run.procedure, (Args){0}, run.arguments);
    const Value result = execute();
    set_run(run.outer);
    machine.frame = run.outer_frame;
    machine.pc = run.outer_pc;
    machine.spread = spread;
    current_primitive = primitive;
    return result; // NOLINT(clang-analyzer-core.StackAddressEscape): machine.run is the outer again
}

// Moves the frames below `top` to the heap; `call` is the one in the highest of them.
static void save_frames(const Value *top, const Instruction *call) {
    Run *run = machine.run;
    const size_t length = (size_t)(top - run->base);
    if (length == 0)
        return;
    const Segment *below = run->frames.segment;
    const size_t depth = length + (below ? run->frames.length + below->depth_below : 0);
    if (depth > MAX_DEPTH_WORDS) {
        current_primitive = NULL;
        raise_error("limit", NIL, "the recursion is too deep (stack overflow)");
    }
    Segment *segment = NEW_FLEXIBLE(Segment, words, length);
    *segment = (Segment){run->frames, depth - length};
    memcpy(segment->words, run->base, length * sizeof(Value));
    run->frames = (Frames){segment, length, call};
}

// The frames of one stretch of stack, from the top one down.
static void visit_stretch(CallVisitor visit, size_t *left, const Value *frame,
                          const Instruction *pc) {
    for (; pc != underflow && *left > 0; --*left) {
        if (frame_code(frame)->sites)
            visit(frame_code(frame), pc);
        pc = AS(Instruction, frame[SLOT_RETURN]);
        frame -= pc->a;
    }
}

bool visit_calls(CallVisitor visit, size_t most) {
    const Value *frame = machine.frame;
    const Instruction *pc = machine.pc;
    for (const Run *run = machine.run; run; run = run->outer) {
        visit_stretch(visit, &most, frame, pc);
        for (Frames frames = run->frames; frames.segment && most > 0;
             frames = frames.segment->below)
            visit_stretch(visit, &most, frames.segment->words + frames.length - frames.call->a,
                          frames.call);
        frame = run->outer_frame;
        pc = run->outer_pc;
    }
    return most > 0;
}

void attend_to_signals(const Primitive *just_called) {
    poll_interrupt();
    if (pending_samples)
        take_samples(just_called);
    set_run(machine.run);
}

void spill_stack(void) {
    attend_to_signals(NULL);
    Value *frame = machine.frame, *base = machine.run->base;
    save_frames(frame, AS(Instruction, frame[SLOT_RETURN]));
    memmove(base, frame, frame_code(frame)->frame_size * sizeof(Value));
    base[SLOT_RETURN] = (Value)underflow;
    machine.frame = base;
}

// A continuation whose run has ended takes over the current one instead. That is how one from an
// earlier top-level form finishes that form, after which the program goes on from the current one.
void jump_to_live_run(Value continuation, Args args) {
    for (Run *run = machine.run->outer; run; run = run->outer)
        if (run->serial == AS(Continuation, continuation)->run)
            restart_run(run, continuation, list_from_array(args.values, args.count));
}

// Garbage in a captured frame could hold the previous continuation, and that one the one before.
static void clear_idle_slots(Value *frame, const Instruction *call) {
    for (; call != underflow; call = AS(Instruction, frame[SLOT_RETURN]), frame -= call->a) {
        const Code *code = frame_code(frame);
        uint64_t idle = code->sites ? code->sites[call - code->instructions].idle : 0;
        for (; idle && __builtin_ctzll(idle) < call->a; idle &= idle - 1)
            frame[__builtin_ctzll(idle)] = FALSE;
    }
}

PRIMITIVE(call_with_raw_continuation, "(call-with-raw-continuation procedure)",
          "Calls the procedure on the current continuation, without regard to dynamic-wind.") {
    const Value procedure = arg_procedure(args, 0);
    clear_idle_slots(machine.frame, machine.pc);
    if (machine.pc->opcode == OP_TAIL_CALL || machine.pc->opcode == OP_TAIL_CALL_GLOBAL)
        save_frames(machine.frame, AS(Instruction, machine.frame[SLOT_RETURN]));
    else
        save_frames(machine.frame + machine.pc->a, machine.pc);
    empty_stack();
    Continuation *continuation = NEW(Continuation);
    *continuation =
        (Continuation){{.type = TYPE_CONTINUATION}, machine.run->frames, machine.run->serial};
    return request_call(procedure, (Args){&(Value){(Value)continuation}, 1}, NIL);
}

PRIMITIVE(apply, "(apply procedure argument ... list)",
          "Calls the procedure on the arguments and the items of the list.") {
    return request_call(arg_procedure(args, 0), (Args){args.values + 1, args.count - 2},
                        arg_list(args, args.count - 1));
}

PRIMITIVE(values, "(values x ...)", "Returns its arguments as multiple values.") {
    return make_values(args.values, args.count);
}

PRIMITIVE(apply_values, "(apply-values procedure result)",
          "Calls the procedure on the values that make up the result.") {
    const Value result = arg(args, 1);
    const bool multiple = has_type(result, TYPE_VALUES);
    return request_call(
        arg(args, 0),
        multiple ? (Args){AS(Vector, result)->items, length_of(result)} : (Args){&result, 1}, NIL);
}
