// Evaluating top-level forms, and getting back when one fails.
#pragma once

#include "vm/environment.h"

enum { EXIT_ERROR = 1, EXIT_USAGE = 2, EXIT_INTERRUPT = 130 };

extern Value command_line;
extern Environment *interaction_environment; // Made on demand unless a program sets it.

Environment *program_environment(Value forms); // Empty if they start with an import.

// Gives the value of the last form. With `lazily`, procedures compile at their first call.
Value evaluate_forms(Value forms, Environment *environment, bool lazily);
void declare_definitions(Value forms, Environment *environment);

// Runs the task. The result is 0, or the exit status for what stopped it, which has been reported.
int protect(void (*task)(Value argument), Value argument);
_Noreturn void abort_with_error(Value raised);
_Noreturn void exit_process(int status);

void catch_signals(void);
void set_time_limit(double seconds);

// Reports the faults of a program or library file on standard output; gives their number.
size_t check_file(const char *path);
