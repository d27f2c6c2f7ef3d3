#include "vm/report.h"

#include "vm/library.h"
#include "vm/machine.h"
#include "vm/printer.h"
#include "vm/top_level.h"

// The search for the user's own code goes further than the trace shows.
enum { SHOWN_CALLS = 16, SEARCHED_FRAMES = 400 };

typedef struct {
    Value name;
    const Instruction *pc;
    Location location;
    size_t count; // Of equal calls in a row.
} Call;

static struct {
    Call calls[SHOWN_CALLS];
    size_t length;
    bool cut;
    Location place; // The innermost one outside the bundled libraries.
} trace;

Location expanding_location;
bool has_brief_traces;

static bool is_users(Location location) {
    return location.source && !is_bundled_source(location.source);
}

static void note_call(const Code *code, const Instruction *pc) {
    const Location location = code->sites[pc - code->instructions].location;
    if (!trace.place.source && is_users(location))
        trace.place = location;
    if (has_brief_traces && (!is_users(location) || code->name == TRUE))
        return;
    if (trace.length > 0 && trace.calls[trace.length - 1].pc == pc)
        trace.calls[trace.length - 1].count++;
    else if (trace.length < SHOWN_CALLS)
        trace.calls[trace.length++] = (Call){code->name, pc, location, 1};
    else
        trace.cut = true;
}

void note_trace(Location place) {
    trace.length = 0;
    trace.cut = false;
    trace.place = place.source                   ? place
                  : is_users(expanding_location) ? expanding_location
                                                 : NOWHERE;
    expanding_location = NOWHERE;
    const bool complete = visit_calls(note_call, SEARCHED_FRAMES);
    trace.cut |= !complete && trace.length > 0;
}

const char *location_text(Location location) {
    if (!location.source)
        return "ritt";
    const char *name = source_name(location.source);
    if (is_bundled_source(location.source) && strstr(name, "lisp-lib/"))
        name = strstr(name, "lisp-lib/");
    return format_text("%s:%u:%u", name, location.line, location.column);
}

static void print_trace(Port *port) {
    // A lone top-level form would only repeat the place.
    if (trace.length == 1 && trace.calls[0].name == TRUE)
        return;
    for (size_t i = 0; i < trace.length; i++) {
        const Call *call = &trace.calls[i];
        port_format(port, "  in %s",
                    is_symbol(call->name) ? symbol_name(call->name)
                    : call->name == TRUE  ? "a top-level form"
                                          : "a lambda");
        if (call->location.source)
            port_format(port, " at %s", location_text(call->location));
        if (call->count > 1)
            port_format(port, " (%zu times%s)", call->count,
                        trace.cut && i + 1 == trace.length ? " or more" : "");
        port_write_char(port, '\n');
    }
    if (trace.cut)
        port_write_text(port, "  ...\n");
}

// A port of its own, since a program may have closed or rebound the usual one.
static Port *start_report(const char *prefix) {
    Port *port = open_memory_output(0);
    port_format(port, "%s%s: ", prefix, location_text(trace.place));
    return port;
}

static void finish_report(Port *port) {
    port_write_char(port, '\n');
    print_trace(port);
    write_last_words(port);
}

static void suggest_names(Value raised) {
    const ErrorObject *error = AS(ErrorObject, raised);
    if (!has_type(raised, TYPE_ERROR) || error->kind != intern("unbound") ||
        !is_equal(error->message, make_string("unbound variable")) ||
        list_length(error->irritants) != 1 || !is_symbol(car(error->irritants)))
        return;
    Port *port = open_memory_output(0);
    print_value(port, call_bundled("names", "advice-on-unbound", error->irritants), DISPLAY);
    write_last_words(port);
}

void report_uncaught(Value raised) {
    Port *port = start_report("");
    if (!has_type(raised, TYPE_ERROR)) {
        port_format(port, "error: this was raised and not caught: %s", value_text(raised, WRITE));
    } else {
        const ErrorObject *error = AS(ErrorObject, raised);
        const char *kind = symbol_name(error->kind);
        port_format(port, strcmp(kind, "error") ? "error (%s): " : "%s: ", kind);
        print_value(port, error->message, DISPLAY);
        if (error->irritants != NIL && port->bytes[port->length - 1] != ':')
            port_write_char(port, ':');
        size_t count = 0;
        for (Value rest = error->irritants; is_pair(rest) && count++ < SHOWN_CALLS;
             rest = cdr(rest))
            port_format(port, " %s", value_text(car(rest), WRITE));
    }
    finish_report(port);
    suggest_names(raised);
}

void report_interruption(const char *reason) {
    Port *port = start_report(is_interactive ? "\n" : ""); // The terminal has echoed ^C.
    port_write_text(port, reason);
    finish_report(port);
}
