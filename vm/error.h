// Raising errors from C. A raise leaves by longjmp, so release what came from malloc first.
#pragma once

#include "vm/source.h"

#include <signal.h>

// Raises an error object. Its message starts with the name of the running primitive. The kind is
// one of: type, range, division-by-zero, limit, file, read, syntax, arity, unbound, error.
_Noreturn void raise_error(const char *kind, Value irritants, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// The same for a fault in source text, where no primitive is to blame.
_Noreturn void raise_error_at(Location location, const char *kind, Value irritants,
                              const char *format, ...) __attribute__((format(printf, 4, 5)));

_Noreturn void raise_value(Value value);
void unwind_dynamic_state(void); // Runs the outstanding `after` thunks of dynamic-wind.
Value make_error(Value kind, Value message, Value irritants);

// Work to do if control leaves by a raise or a continuation. Put one first in a local structure,
// push it, and pop it at the normal end; popping does not run it.
typedef struct Cleanup {
    void (*run)(struct Cleanup *cleanup);
    struct Cleanup *outer;
} Cleanup;
void push_cleanup(Cleanup *cleanup);
void pop_cleanup(void);

// Every C function that recurses on the shape of data calls this, which raises a limit error
// well before the C stack ends.
void check_c_stack(void);
bool is_c_stack_half_used(void);

// A long native loop polls: `poll_interrupt` does not return if the user interrupted or the time
// limit passed. A loop that holds memory from malloc tests `pending_signal`, frees, and then polls.
extern volatile sig_atomic_t pending_signal;
_Noreturn void handle_signal(void);

static inline void poll_interrupt(void) {
    if (UNLIKELY(pending_signal))
        handle_signal();
}

// Foreign code that cannot poll, but that a signal may leave anywhere once `abandon` has tidied up.
typedef struct {
    uintptr_t start, length;
    void (*abandon)(void);
} InterruptibleCode;
extern InterruptibleCode interruptible_code;
