#include "vm/printer.h"

#include "vm/code.h"
#include "vm/reader.h"
#include "vm/syntax.h"

#include <strings.h>

// In `marks`, an object that needs a label has WANTED until it is printed, and then its number.
#define VISITING CONSTANT(6)
#define VISITED CONSTANT(7)
#define WANTED CONSTANT(8)

typedef struct {
    Port *port;
    PrintStyle style;
    Table marks;
    intptr_t labels;
    size_t limit; // The work stops after about this many objects, or bytes in a memory port.
} Printer;

// The values printed inside an object other than a pair.
static Args parts_of(Value value) {
    if (has_type(value, TYPE_VECTOR) || has_type(value, TYPE_VALUES))
        return (Args){AS(Vector, value)->items, length_of(value)};
    if (has_type(value, TYPE_RECORD) && AS(Record, value)->type->printer == FALSE)
        return (Args){AS(Record, value)->fields, length_of(value)};
    if (has_type(value, TYPE_ERROR))
        return (Args){&AS(ErrorObject, value)->message, 2};
    return (Args){NULL, 0};
}

// Most data has no cycle, and this tells so without a table. It is Brent's method along the path
// from the root: `marker` is the ancestor at the last depth that was a power of two. The result is
// also false once the budget is spent, or the C stack half so.
static bool is_acyclic(Value value, Value marker, size_t depth, size_t *budget) {
    for (; is_pair(value) || parts_of(value).count; value = is_pair(value) ? cdr(value) : NIL) {
        if (value == marker || --*budget == 0 || is_c_stack_half_used())
            return false;
        poll_interrupt();
        depth++;
        if ((depth & (depth - 1)) == 0)
            marker = value;
        const Args parts = is_pair(value) ? (Args){&as_pair(value)->car, 1} : parts_of(value);
        for (size_t i = 0; i < parts.count; i++)
            if (!is_acyclic(arg(parts, i), marker, depth, budget))
                return false;
    }
    return true;
}

static void mark_labels(Printer *printer, Value value) {
    check_c_stack();
    Value entered = NIL;
    for (; is_pair(value) || parts_of(value).count; value = is_pair(value) ? cdr(value) : NIL) {
        const Value mark = table_get(&printer->marks, value);
        if (mark == VISITING || (mark && printer->style == WRITE_SHARED))
            table_set(&printer->marks, value, WANTED);
        if (mark || printer->marks.count > printer->limit)
            break;
        table_set(&printer->marks, value, VISITING);
        entered = cons(value, entered);
        const Args parts = is_pair(value) ? (Args){&as_pair(value)->car, 1} : parts_of(value);
        for (size_t i = 0; i < parts.count; i++)
            mark_labels(printer, arg(parts, i));
    }
    FOR_EACH (object, entered)
        if (table_get(&printer->marks, car(object)) == VISITING)
            table_set(&printer->marks, car(object), VISITED);
}

static bool is_labelled(const Printer *printer, Value value) {
    const Value mark = table_get(&printer->marks, value);
    return mark == WANTED || is_fixnum(mark);
}

static bool is_control(uint32_t code) {
    return code < ' ' || (code >= 0x7F && code <= 0xA0) || code == 0xFEFF;
}

static void print_quoted(Port *port, const String *string, uint32_t quote) {
    port_write_char(port, quote);
    for (size_t i = 0; i < string->header.length; i++) {
        const uint32_t code = string->chars[i];
        if (code == quote || code == '\\')
            port_format(port, "\\%c", code);
        else if (code >= '\a' && code <= '\r' && code != '\v' && code != '\f')
            port_format(port, "\\%c", "abtn  r"[code - '\a']);
        else if (is_control(code))
            port_format(port, "\\x%x;", code);
        else
            port_write_char(port, code);
    }
    port_write_char(port, quote);
}

static bool needs_bars(const Symbol *symbol) {
    const char *name = symbol->name;
    const size_t length = symbol->header.length;
    for (size_t position = 0; position < length;) {
        const uint32_t code = decode_utf8(name, length, &position);
        if (is_delimiter((int)code) || is_control(code) ||
            (code < 0x80 && strchr("'`,\\[]{}", (int)code)))
            return true;
    }
    // What starts as a number does is quoted too, since other readers may take it for one.
    const char *body = name + (name[0] == '+' || name[0] == '-');
    const char digit = body[body[0] == '.'];
    return length == 0 || name[0] == '#' || !strcmp(name, ".") || (digit >= '0' && digit <= '9') ||
           (body != name && (!strcasecmp(body, "i") || !strncasecmp(body, "inf.0", 5) ||
                             !strncasecmp(body, "nan.0", 5)));
}

static void print_character(Port *port, uint32_t code) {
    port_write_text(port, "#\\");
    const CharacterName *known = character_names;
    while (known->name && known->code != code)
        known++;
    if (known->name)
        port_write_text(port, known->name);
    else if (is_control(code))
        port_format(port, "x%x", code);
    else
        port_write_char(port, code);
}

static void print_fixnum(Port *port, intptr_t n) {
    char digits[24], *start = digits + sizeof digits;
    for (intptr_t rest = n < 0 ? -n : n; rest > 0 || start == digits + sizeof digits; rest /= 10)
        *--start = (char)('0' + rest % 10);
    if (n < 0)
        *--start = '-';
    port_write(port, start, (size_t)(digits + sizeof digits - start));
}

static void print(Printer *printer, Value value);

static bool has_room(const Printer *printer) {
    return printer->port->length <= printer->limit;
}

static void print_parts(Printer *printer, const char *open, Value value, const char *close) {
    const Args parts = parts_of(value);
    port_write_text(printer->port, open);
    for (size_t i = 0; i < parts.count && has_room(printer); i++) {
        if (i > 0 || *close == '>')
            port_write_char(printer->port, ' ');
        print(printer, arg(parts, i));
    }
    port_write_text(printer->port, close);
}

static void print_list(Printer *printer, Value list) {
    port_write_char(printer->port, '(');
    print(printer, car(list));
    for (list = cdr(list); is_pair(list) && !is_labelled(printer, list) && has_room(printer);
         list = cdr(list)) {
        port_write_char(printer->port, ' ');
        print(printer, car(list));
    }
    if (list != NIL) {
        port_write_text(printer->port, " . ");
        print(printer, list);
    }
    port_write_char(printer->port, ')');
}

const char *record_type_name(const RecordType *type) {
    const char *name = symbol_name(strip_syntax(type->name));
    const size_t length = strlen(name);
    return length > 2 && name[0] == '<' ? format_text("%.*s", (int)length - 2, name + 1) : name;
}

static void print_record(Printer *printer, Value record) {
    const RecordType *type = AS(Record, record)->type;
    if (type->printer == FALSE)
        print_parts(printer, format_text("#<%s", record_type_name(type)), record, ">");
    else
        print_value(printer->port, call_procedure(type->printer, LIST(record)), DISPLAY);
}

static void print_opaque(Port *port, Value value) {
    const TypeMethods *methods = &type_methods[type_of(value)];
    if (is_procedure(value))
        port_format(port, "#<procedure %s>", procedure_name(value));
    else if (has_type(value, TYPE_RECORD_TYPE))
        port_format(port, "#<record-type %s>", record_type_name(AS(RecordType, value)));
    else if (has_type(value, TYPE_PORT))
        port_format(port, "#<port %s>", AS(Port, value)->name);
    else if (has_type(value, TYPE_ENVIRONMENT))
        port_write_text(port, "#<environment>");
    else if (methods->print)
        methods->print(port, value);
    else
        port_format(port, "#<%s>", methods->name);
}

static void print(Printer *printer, Value value) {
    static const char *const constants[] = {"#f", "#t", "()", "#<unspecified>", "#<eof>"};
    Port *port = printer->port;
    const bool plain = printer->style == DISPLAY;
    check_c_stack();
    poll_interrupt();
    if (!has_room(printer))
        return;
    const Value mark = table_get(&printer->marks, value);
    if (is_fixnum(mark)) {
        port_format(port, "#%ld#", fixnum_value(mark));
        return;
    }
    if (mark == WANTED) {
        port_format(port, "#%ld=", printer->labels);
        table_set(&printer->marks, value, fixnum(printer->labels++));
    }
    switch (type_of(value)) {
    case TYPE_FIXNUM: print_fixnum(port, fixnum_value(value)); break;
    case TYPE_CONSTANT: port_write_text(port, constants[value >> 4]); break;
    case TYPE_CHAR: (plain ? port_write_char : print_character)(port, char_value(value)); break;
    case TYPE_PAIR: print_list(printer, value); break;
    case TYPE_VECTOR: print_parts(printer, "#(", value, ")"); break;
    case TYPE_VALUES: print_parts(printer, "", value, ""); break;
    case TYPE_ERROR: print_parts(printer, "#<error", value, ">"); break;
    case TYPE_RECORD: print_record(printer, value); break;
    case TYPE_ALIAS: print(printer, AS(Alias, value)->name); break;
    case TYPE_SYMBOL:
        if (plain || !needs_bars(AS(Symbol, value)))
            port_write(port, symbol_name(value), length_of(value));
        else
            print_quoted(port, AS(String, string_from_utf8(symbol_name(value), length_of(value))),
                         '|');
        break;
    case TYPE_STRING:
        if (!plain)
            print_quoted(port, AS(String, value), '"');
        for (size_t i = 0; plain && i < length_of(value); i++)
            port_write_char(port, AS(String, value)->chars[i]);
        break;
    case TYPE_BYTEVECTOR:
        port_write_text(port, "#u8(");
        for (size_t i = 0; i < length_of(value); i++)
            port_format(port, i ? " %d" : "%d", AS(Bytevector, value)->bytes[i]);
        port_write_char(port, ')');
        break;
    default: print_opaque(port, value);
    }
}

static void print_within(Port *port, Value value, PrintStyle style, size_t limit) {
    Printer printer = {.port = port, .style = style, .limit = limit};
    size_t budget = limit;
    if (style == WRITE_SHARED ||
        (style != WRITE_SIMPLE && !is_acyclic(value, NO_VALUE, 0, &budget)))
        mark_labels(&printer, value);
    print(&printer, value);
}

void print_value(Port *port, Value value, PrintStyle style) {
    print_within(port, value, style, SIZE_MAX);
}

const char *value_text(Value value, PrintStyle style) {
    enum { LONGEST = 600 };
    Port *port = open_memory_output(0);
    print_within(port, value, style, LONGEST);
    const char *text = port_text(port);
    if (port->length <= LONGEST)
        return text;
    int length = LONGEST;
    while ((text[length] & 0xC0) == 0x80)
        length--;
    return format_text("%.*s...", length, text);
}
