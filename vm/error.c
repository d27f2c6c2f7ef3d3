// Raising. The handlers are kept in Lisp, behind a hook. A raise never returns, so its continuation
// is dropped first, and the handler has room to run even after a stack overflow.
#include "vm/error.h"

#include "vm/machine.h"
#include "vm/report.h"
#include "vm/top_level.h"

#include <sys/resource.h>

static SAVED Value handle_raise, unwind_all;
static Value last_raised;

// Raising the same error again, as a handler does to pass it on, keeps its first trace.
static void note_raise(Value raised, Location place) {
    if (raised != last_raised || !has_type(raised, TYPE_ERROR))
        note_trace(place);
    last_raised = raised;
}

static _Noreturn void raise_at(Value raised, Location place) {
    note_raise(raised, place);
    if (machine.run && handle_raise)
        restart_run(machine.run, handle_raise, LIST(raised));
    abort_with_error(raised);
}

void raise_value(Value value) {
    raise_at(value, NOWHERE);
}

Value make_error(Value kind, Value message, Value irritants) {
    ErrorObject *error = NEW(ErrorObject);
    *error = (ErrorObject){{.type = TYPE_ERROR}, kind, message, irritants};
    return (Value)error;
}

void raise_error(const char *kind, Value irritants, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = format_arguments(format, arguments);
    va_end(arguments);
    if (current_primitive && machine.run)
        message = format_text("%s: %s", symbol_name(current_primitive->name), message);
    raise_value(make_error(intern(kind), make_string(message), irritants));
}

void raise_error_at(Location location, const char *kind, Value irritants, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = format_arguments(format, arguments);
    va_end(arguments);
    raise_at(make_error(intern(kind), make_string(message), irritants), location);
}

void unwind_dynamic_state(void) {
    if (unwind_all)
        call_procedure(unwind_all, NIL);
}

static uintptr_t c_stack_base, c_stack_size;

// Linux leaves at least 128 MB for the stack to grow into, whatever the limit was at the start.
__attribute__((constructor)) static void measure_c_stack(void) {
    enum { WANTED_BYTES = 64 << 20 };
    struct rlimit limit;
    getrlimit(RLIMIT_STACK, &limit);
    if (limit.rlim_cur < WANTED_BYTES) {
        limit.rlim_cur = limit.rlim_max < WANTED_BYTES ? limit.rlim_max : WANTED_BYTES;
        setrlimit(RLIMIT_STACK, &limit);
        getrlimit(RLIMIT_STACK, &limit);
    }
    c_stack_base = (uintptr_t)__builtin_frame_address(0);
    c_stack_size = (limit.rlim_cur < WANTED_BYTES ? limit.rlim_cur : WANTED_BYTES) / 4 * 3;
}

void check_c_stack(void) {
    if (UNLIKELY(c_stack_base - (uintptr_t)__builtin_frame_address(0) > c_stack_size))
        raise_error_at(NOWHERE, "limit", NIL, "the data or code is nested too deeply");
}

bool is_c_stack_half_used(void) {
    return c_stack_base - (uintptr_t)__builtin_frame_address(0) > c_stack_size / 2;
}

static Value arguments_from(Args args, size_t start) {
    return list_from_array(args.values + start, args.count - start);
}

static const ErrorObject *arg_error(Args args, size_t index) {
    return AS(ErrorObject, arg_of_type(args, index, TYPE_ERROR, "an error object"));
}

PRIMITIVE(raise, "(raise x)",
          "Calls the current exception handler on x. The handler must not return.") {
    raise_value(arg(args, 0));
}

PRIMITIVE(error, "(error message irritant ...)", "Raises a new error object, of kind error.") {
    raise_value(make_error(intern("error"), arg(args, 0), arguments_from(args, 1)));
}

PRIMITIVE(raise_error, "(raise-error kind message irritant ...)",
          "Raises a new error object, whose kind is the symbol given.") {
    raise_value(make_error(arg_symbol(args, 0), arg(args, 1), arguments_from(args, 2)));
}

PRIMITIVE(is_error_object, "(error-object? x)", "Whether x is an error object.") {
    return boolean(has_type(arg(args, 0), TYPE_ERROR));
}

PRIMITIVE(error_object_kind, "(error-object-kind error)", "The symbol that classifies the error.") {
    return arg_error(args, 0)->kind;
}

PRIMITIVE(error_object_message, "(error-object-message error)", "The error's message.") {
    return arg_error(args, 0)->message;
}

PRIMITIVE(error_object_irritants, "(error-object-irritants error)", "The error's list of values.") {
    return arg_error(args, 0)->irritants;
}

PRIMITIVE(set_control_hooks, "(set-control-hooks! handle-raise unwind-all)",
          "Sets the procedures that find a handler, and that leave every dynamic extent.") {
    handle_raise = arg_procedure(args, 0);
    unwind_all = arg_procedure(args, 1);
    return UNSPECIFIED;
}

PRIMITIVE(note_raise, "(note-raise x)", "Remembers the calls in progress as the trace of x.") {
    note_raise(arg(args, 0), NOWHERE);
    return UNSPECIFIED;
}

PRIMITIVE(abort_with_error, "(abort-with-error x)",
          "Reports x as uncaught, leaves every dynamic extent, and returns to the top level.") {
    abort_with_error(arg(args, 0));
}
