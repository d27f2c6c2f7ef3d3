// A sampling profiler. A timer counts ticks of processor time, and the machine charges them to the
// calls in progress when it next enters a procedure, turns a loop or returns from a primitive.
#include "vm/machine.h"
#include "vm/report.h"
#include "vm/top_level.h"

#include <sys/time.h>

enum { TICK_MICROSECONDS = 1000, DEEPEST_CALL = 2000 };

typedef struct {
    Value name;
    Location location;
    intptr_t own, total; // Ticks at the top of the stack, and anywhere in it.
    size_t last_sample;  // So that a recursion counts once.
} Tally;

volatile sig_atomic_t pending_samples;
static Table tallies; // By code or primitive.
static size_t sample_number;
static intptr_t weight;
static bool is_innermost;

static void charge(Value key, Value name, Location location) {
    Tally *tally = AS(Tally, table_get(&tallies, key));
    if (!tally) {
        tally = NEW(Tally);
        *tally = (Tally){.name = name, .location = location};
        table_set(&tallies, key, (Value)tally);
    }
    tally->own += is_innermost ? weight : 0;
    tally->total += tally->last_sample == sample_number ? 0 : weight;
    tally->last_sample = sample_number;
    is_innermost = false;
}

static void charge_call(const Code *code, const Instruction *pc) {
    charge(address_key(code), code->name, code->sites[pc - code->instructions].location);
}

void take_samples(const Primitive *just_called) {
    weight = pending_samples;
    pending_samples = 0;
    sample_number++;
    is_innermost = true;
    if (just_called)
        charge((Value)just_called, just_called->name, NOWHERE);
    visit_calls(charge_call, DEEPEST_CALL);
}

static void on_tick(__attribute__((unused)) int number) {
    pending_samples++;
    machine.limit = NULL;
}

PRIMITIVE(start_profile, "(start-profile!)", "Starts to take samples.") {
    sigaction(SIGPROF, &(struct sigaction){.sa_handler = on_tick, .sa_flags = SA_RESTART}, NULL);
    set_timer(ITIMER_PROF, TICK_MICROSECONDS, TICK_MICROSECONDS);
    return UNSPECIFIED;
}

PRIMITIVE(finish_profile, "(finish-profile!)",
          "Stops, and returns a list (name place own-ticks total-ticks) for each procedure seen. "
          "The name is #f for a lambda and #t for a top-level form; a primitive's place is #f.") {
    set_timer(ITIMER_PROF, 0, 0);
    pending_samples = 0;
    Value rows = NIL;
    for (size_t i = 0; i < tallies.capacity; i++) {
        const Tally *tally = AS(Tally, tallies.entries[i].value);
        if (tally)
            rows = cons(
                LIST(tally->name,
                     tally->location.source ? make_string(location_text(tally->location)) : FALSE,
                     fixnum(tally->own), fixnum(tally->total)),
                rows);
    }
    tallies = (Table){0};
    return rows;
}
