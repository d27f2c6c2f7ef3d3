// The ways out of a computation: uncaught errors, signals and exit.
#include "vm/machine.h"
#include "vm/report.h"
#include "vm/top_level.h"

#include <gc/gc.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

volatile sig_atomic_t pending_signal;
InterruptibleCode interruptible_code;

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

enum { MILLION = 1000000, TICK_MICROSECONDS = 10000, PATIENT_TICKS = 300 };
static volatile sig_atomic_t ticks_waited;

void set_timer(int which, long first_microseconds, long later_microseconds) {
    const struct itimerval timer = {{0, later_microseconds},
                                    {first_microseconds / MILLION, first_microseconds % MILLION}};
    setitimer(which, &timer, NULL);
}

static uintptr_t interrupted_address(__attribute__((unused)) const ucontext_t *context) {
#if defined(__x86_64__)
    return (uintptr_t)context->uc_mcontext.gregs[REG_RIP];
#elif defined(__aarch64__)
    return context->uc_mcontext.pc;
#else
    return 0;
#endif
}

// While a signal waits for a poll, a timer looks for a moment at which the code can just be left.
static void on_tick(__attribute__((unused)) int number, __attribute__((unused)) siginfo_t *info,
                    void *context) {
    if (!pending_signal) {
        set_timer(ITIMER_VIRTUAL, 0, 0);
    } else if (interrupted_address(context) - interruptible_code.start <
               interruptible_code.length) {
        set_timer(ITIMER_VIRTUAL, 0, 0);
        interruptible_code.abandon();
        handle_signal();
    }
    ticks_waited++;
}

// As a last resort a further signal ends the process, though at the prompt only after a long wait.
// One more does so without the last output, which may be blocked. Only async-signal-safe calls
// belong here.
static void on_signal(int number) {
    static volatile sig_atomic_t is_ending;
    if (is_ending || (pending_signal &&
                      (number == SIGALRM || !is_interactive || ticks_waited > PATIENT_TICKS))) {
        if (!is_ending) {
            is_ending = true;
            flush_in_signal_handler(number == SIGALRM ? "ritt: " TIME_MESSAGE "\n" : "");
        }
        _exit(number == SIGINT ? EXIT_INTERRUPT : EXIT_ERROR);
    }
    if (!pending_signal) {
        ticks_waited = 0;
        set_timer(ITIMER_VIRTUAL, TICK_MICROSECONDS, TICK_MICROSECONDS);
    }
    pending_signal = pending_signal == SIGALRM ? SIGALRM : number;
    machine.limit = NULL;
}

void catch_signals(void) {
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_NODEFER};
    const struct sigaction tick = {.sa_sigaction = on_tick,
                                   .sa_flags = SA_SIGINFO | SA_NODEFER | SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGALRM, &action, NULL);
    sigaction(SIGVTALRM, &tick, NULL);
}

void set_time_limit(double seconds) {
    enum { GRACE_MICROSECONDS = 250000 };
    set_timer(ITIMER_REAL, (long)(seconds * MILLION) + 1, GRACE_MICROSECONDS);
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
