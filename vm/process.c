// The ways out of a computation: uncaught errors, signals and exit.
#include "vm/machine.h"
#include "vm/report.h"
#include "vm/top_level.h"

#include <gc/gc.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

volatile sig_atomic_t pending_signal;

static sigjmp_buf top_level;
static bool is_protected;
static int stop_status;
static Value unreported; // What was raised, until the C stack is unwound and has room for a report.

static _Noreturn void stop(int status) {
    if (!is_protected)
        exit(status);
    stop_status = status;
    abandon_all_runs();
    siglongjmp(top_level, 1);
}

// A report can fail, in a record's printer for one. That error is reported in turn, but not for
// ever.
static void report_last_raise(void) {
    static int attempts;
    const Value raised = unreported;
    unreported = 0;
    if (raised && attempts++ < 3)
        report_uncaught(raised);
    attempts = 0;
}

int protect(void (*task)(Value argument), Value argument) {
    stop_status = 0;
    is_protected = true;
    // A failing `after` thunk comes back here, and those outside it still run.
    if (sigsetjmp(top_level, 0)) {
        report_last_raise();
        unwind_dynamic_state();
    } else {
        task(argument);
    }
    is_protected = false;
    return stop_status;
}

void abort_with_error(Value raised) {
    unreported = raised;
    if (!is_protected)
        report_last_raise();
    stop(EXIT_ERROR);
}

#define TIME_MESSAGE "error (limit): the time limit has passed"

void handle_signal(void) {
    const bool interrupted = pending_signal == SIGINT;
    pending_signal = 0;
    note_trace(NOWHERE);
    report_interruption(interrupted ? "interrupted" : TIME_MESSAGE);
    if (!interrupted)
        exit(EXIT_ERROR);
    stop(EXIT_INTERRUPT);
}

// A second signal ends the process at once, for a computation that does not poll. A third does so
// without the last output, which may be blocked. Only async-signal-safe calls belong here.
static void on_signal(int number) {
    static volatile sig_atomic_t is_ending;
    if (pending_signal) {
        if (!is_ending) {
            is_ending = true;
            flush_in_signal_handler(number == SIGALRM ? "ritt: " TIME_MESSAGE "\n" : "");
        }
        _exit(number == SIGINT ? EXIT_INTERRUPT : EXIT_ERROR);
    }
    pending_signal = number;
    machine.limit = NULL;
}

void catch_signals(void) {
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_NODEFER};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGALRM, &action, NULL);
}

void set_time_limit(double seconds) {
    enum { MILLION = 1000000, GRACE_MICROSECONDS = 250000 };
    const long microseconds = (long)(seconds * MILLION) + 1;
    const struct itimerval timer = {{0, GRACE_MICROSECONDS},
                                    {microseconds / MILLION, microseconds % MILLION}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

void exit_process(int status) {
    flush_all_ports();
    exit(status);
}

PRIMITIVE(exit_process, "(exit-process status)", "Flushes the ports, and ends the process.") {
    exit_process((int)arg_below(args, 0, 256));
}

PRIMITIVE(collect_garbage, "(collect-garbage)",
          "Runs the collector; returns the bytes still in use.") {
    GC_gcollect();
    return fixnum((intptr_t)(GC_get_heap_size() - GC_get_free_bytes()));
}
