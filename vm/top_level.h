// Evaluating top-level forms, and getting back when one fails.
#pragma once

#include "vm/environment.h"
#include "vm/primitive.h"

enum { EXIT_ERROR = 1, EXIT_USAGE = 2, EXIT_INTERRUPT = 130 };

extern Value command_line;
extern bool is_interactive;                  // Whether this is the prompt, on a terminal.
extern Environment *interaction_environment; // Made on demand unless a program sets it.

static inline Environment *arg_environment(Args args, size_t index) {
    return AS(Environment, arg_of_type(args, index, TYPE_ENVIRONMENT, "an environment"));
}

Environment *program_environment(Value forms); // Empty if they start with an import.

// Gives the value of the last form. With `lazily`, procedures compile at their first call.
Value evaluate_forms(Value forms, Environment *environment, bool lazily);
// Calls a procedure that the library (ritt LIBRARY) exports.
Value call_bundled(const char *library, const char *name, Value arguments);
void declare_definitions(Value forms, Environment *environment);

// Runs the task. The result is 0, or the exit status for what stopped it, which has been reported.
int protect(void (*task)(Value argument), Value argument);
_Noreturn void abort_with_error(Value raised);
_Noreturn void exit_process(int status);

void catch_signals(void);
void set_time_limit(double seconds);
void set_timer(int which, long first_microseconds, long later_microseconds); // As setitimer.

// Reports the faults of a program or library file on standard output; gives their number.
size_t check_file(const char *path);
