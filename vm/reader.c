#include "vm/reader.h"

#include "vm/error.h"
#include "vm/source.h"
#include "vm/table.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

Value (*parse_number_hook)(const char *text, int radix);
Value (*fold_case_hook)(const String *string);

const CharacterName character_names[] = {
    {"alarm", 7}, {"backspace", 8}, {"delete", 127}, {"escape", 27}, {"newline", 10},
    {"null", 0},  {"return", 13},   {"space", 32},   {"tab", 9},     {NULL, 0}};

enum { MAX_NESTING = 100000 };

// What `read_item` may give besides a datum.
#define CLOSE CONSTANT(6)
#define DOT CONSTANT(7)

typedef struct {
    Port *port;
    Port *token;    // The text of the token being read.
    Table labels;   // From a label's number to a pair that holds its datum, and stands in for it.
    Location start; // Of the latest item.
    int depth;
} Reader;

static _Noreturn void fail(Location place, const char *message) {
    if (!place.source)
        message = format_text("%s, at line %u, column %u", message, place.line, place.column);
    raise_error_at(place, "read", NIL, "%s", message);
}

static Location here(const Port *port) {
    return (Location){port->line, port->column < UINT16_MAX ? port->column : UINT16_MAX,
                      port->source};
}

static inline int peek(Port *port) {
    if (LIKELY(port->position < port->length && !(port->bytes[port->position] & 0x80)))
        return port->bytes[port->position];
    return port_peek_char(port);
}

// Consumes the character that `peek` has just given.
static inline void advance(Port *port, int code) {
    if (LIKELY(code >= ' ' && code < 0x80)) {
        port->position++;
        port->column++;
    } else {
        port_read_char(port);
    }
}

static bool accept(Port *port, int code) {
    if (peek(port) != code)
        return false;
    advance(port, code);
    return true;
}

static inline bool is_blank(int code) {
    return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xA0 || code == 0xFEFF;
}

bool is_delimiter(int code) {
    return (code <= '"' && (code < 0 || code == '"' || is_blank(code))) || code == '(' ||
           code == ')' || code == ';' || code == '|' || (code > 0x7F && is_blank(code));
}

static const char *fold_case(const Reader *reader, const char *text) {
    if (!(reader->port->header.flags & PORT_FOLD_CASE))
        return text;
    return string_to_utf8(AS(String, fold_case_hook(AS(String, make_string(text)))), NULL);
}

static inline void add_to_token(Port *token, int code) {
    if (code < 0x80 && token->length < token->capacity)
        token->bytes[token->length++] = (char)code;
    else
        port_write_char(token, (uint32_t)code);
}

// The text up to the next delimiter, after a first character that is already consumed.
static const char *read_token(Reader *reader, int first) {
    Port *token = reader->token;
    token->length = 0;
    port_write_char(token, (uint32_t)first);
    for (int code; !is_delimiter(code = peek(reader->port)); advance(reader->port, code)) {
        if (code == 0)
            fail(here(reader->port), "a zero byte: this is not text");
        add_to_token(token, code);
    }
    return port_text(token);
}

static int parse_hex_scalar(const char *digits) {
    char *end;
    const long code = strtol(digits, &end, 16);
    return isxdigit((unsigned char)digits[0]) && !*end && is_scalar_value(code) ? (int)code : -1;
}

// The character after a backslash, or -1 for a line continuation.
static int read_escape(Port *port) {
    static const char letters[] = "abtnr\"\\|", codes[] = "\a\b\t\n\r\"\\|";
    const Location start = here(port);
    int code = port_read_char(port);
    if (code > 0 && code < 0x80 && strchr(letters, code))
        return codes[strchr(letters, code) - letters];
    if (code == 'x' || code == 'X') {
        char digits[16] = {0};
        for (size_t i = 0; i < sizeof digits - 1 && peek(port) < 0x80 && isxdigit(peek(port)); i++)
            digits[i] = (char)port_read_char(port);
        if (!accept(port, ';') || parse_hex_scalar(digits) < 0)
            fail(start, "\\x needs the hexadecimal code of a character, then a semicolon");
        return parse_hex_scalar(digits);
    }
    while (code == ' ' || code == '\t')
        code = port_read_char(port);
    if (code == '\r')
        accept(port, '\n');
    else if (code != '\n')
        fail(start, "unknown escape after a backslash");
    while (accept(port, ' ') || accept(port, '\t'))
        continue;
    return -1;
}

static const char *read_quoted(Reader *reader, int quote) {
    reader->token->length = 0;
    for (int code; (code = peek(reader->port)) != quote;) {
        if (code < 0)
            fail(reader->start,
                 quote == '"' ? "this string is never closed" : "this | is never closed");
        advance(reader->port, code);
        if (code == '\\') {
            code = read_escape(reader->port);
        } else if (code == '\r' && quote == '"') {
            accept(reader->port, '\n');
            code = '\n';
        }
        if (code >= 0)
            add_to_token(reader->token, code);
    }
    advance(reader->port, quote);
    return port_text(reader->token);
}

static Value read_character(Reader *reader) {
    const int first = port_read_char(reader->port);
    if (first < 0)
        fail(reader->start, "the input ends inside a character");
    if (is_delimiter(first) || is_delimiter(peek(reader->port)))
        return character((uint32_t)first);
    const char *name = fold_case(reader, read_token(reader, first));
    for (const CharacterName *known = character_names; known->name; known++)
        if (!strcmp(name, known->name))
            return character(known->code);
    if ((first != 'x' && first != 'X') || parse_hex_scalar(name + 1) < 0)
        fail(reader->start, format_text("unknown character #\\%s", name));
    return character((uint32_t)parse_hex_scalar(name + 1));
}

static Value read_item(Reader *reader);

// The datum that must follow a quote, a dot or a label.
static Value read_required(Reader *reader) {
    const Location start = reader->start;
    const Value item = read_item(reader);
    if (item == END_OF_FILE || item == CLOSE || item == DOT)
        fail(start, "a datum must follow this");
    return item;
}

static Value read_list(Reader *reader, bool dot_allowed) {
    const Location start = reader->start;
    ListBuilder items = EMPTY_LIST;
    for (Value item; (item = read_item(reader)) != CLOSE;) {
        if (item == END_OF_FILE)
            fail(start, "this bracket is never closed");
        if (item == DOT) {
            const Location dot = reader->start;
            if (!dot_allowed || items.list == NIL)
                fail(dot, "a dot cannot stand here");
            list_finish(&items, read_required(reader));
            if (read_item(reader) != CLOSE)
                fail(dot, "one datum and a closing bracket must follow this dot");
            break;
        }
        if (items.list == NIL && start.source)
            items.list = items.last = cons_located(item, NIL, start);
        else
            list_add(&items, item);
    }
    return items.list;
}

static Value read_bytevector(Reader *reader) {
    const Location start = reader->start;
    const Value items = read_list(reader, false);
    const Value bytevector = make_bytevector(NULL, (size_t)list_length(items));
    uint8_t *byte = AS(Bytevector, bytevector)->bytes;
    FOR_EACH (item, items) {
        if (!is_fixnum(car(item)) || car(item) > fixnum(UINT8_MAX))
            fail(start, "a bytevector holds only integers from 0 to 255");
        *byte++ = (uint8_t)fixnum_value(car(item));
    }
    return bytevector;
}

static void replace_stand_in(Value *place, Value stand_in, Table *seen) {
    check_c_stack();
    for (; *place != stand_in; place = &as_pair(*place)->cdr) {
        if ((!is_pair(*place) && !has_type(*place, TYPE_VECTOR)) || table_get(seen, *place))
            return;
        table_set(seen, *place, TRUE);
        if (!is_pair(*place)) {
            for (size_t i = 0; i < length_of(*place); i++)
                replace_stand_in(&AS(Vector, *place)->items[i], stand_in, seen);
            return;
        }
        replace_stand_in(&as_pair(*place)->car, stand_in, seen);
    }
    *place = car(stand_in);
}

// A label's pair holds its datum once that is complete, and whether it was used before then.
static Value read_label(Reader *reader) {
    const Location start = reader->start;
    intptr_t number = 0;
    while (peek(reader->port) >= '0' && peek(reader->port) <= '9' && number < INT32_MAX)
        number = 10 * number + port_read_char(reader->port) - '0';
    if (accept(reader->port, '#')) {
        Value label = table_get(&reader->labels, fixnum(number));
        if (!label)
            fail(start, "this label is not defined");
        as_pair(label)->cdr = TRUE;
        return car(label) == NO_VALUE ? label : car(label);
    }
    if (!accept(reader->port, '='))
        fail(start, "a label is #N= or #N#");
    const Value label = cons(NO_VALUE, FALSE);
    table_set(&reader->labels, fixnum(number), label);
    Value datum = read_required(reader);
    if (datum == label)
        fail(start, "this label stands for nothing but itself");
    if (is_pair(datum) && car(datum) == NO_VALUE)
        table_set(&reader->labels, fixnum(number), datum);
    as_pair(label)->car = datum;
    if (cdr(label) == TRUE)
        replace_stand_in(&datum, label, &(Table){0});
    return datum;
}

static void skip_block_comment(Reader *reader) {
    for (size_t depth = 1; depth > 0;) {
        const int code = port_read_char(reader->port);
        if (code < 0)
            fail(reader->start, "this comment is never closed");
        if (code == '|' && accept(reader->port, '#'))
            depth--;
        else if (code == '#' && accept(reader->port, '|'))
            depth++;
    }
}

// What follows a '#'; NO_VALUE for a comment or a directive.
static Value read_hash(Reader *reader) {
    Port *port = reader->port;
    if (accept(port, '('))
        return vector_from_list(read_list(reader, false));
    if (accept(port, '\\'))
        return read_character(reader);
    if (peek(port) >= '0' && peek(port) <= '9')
        return read_label(reader);
    if (accept(port, '|'))
        return skip_block_comment(reader), NO_VALUE;
    if (accept(port, ';'))
        return read_required(reader), NO_VALUE;
    const char *token = read_token(reader, '#');
    if (!strcasecmp(token, "#t") || !strcasecmp(token, "#true"))
        return TRUE;
    if (!strcasecmp(token, "#f") || !strcasecmp(token, "#false"))
        return FALSE;
    if (!strcasecmp(token, "#u8") && accept(port, '('))
        return read_bytevector(reader);
    if (!strcasecmp(token, "#!fold-case"))
        return port->header.flags |= PORT_FOLD_CASE, NO_VALUE;
    if (!strcasecmp(token, "#!no-fold-case"))
        return port->header.flags &= ~PORT_FOLD_CASE, NO_VALUE;
    const Value number = parse_number_hook(token, 10);
    if (number == FALSE)
        fail(reader->start, format_text("unknown syntax %s", token));
    return number;
}

static Value parse_numeric_token(const char *token) {
    const bool possible = isdigit((unsigned char)token[0]) ||
                          ((token[0] == '+' || token[0] == '-' || token[0] == '.') && token[1]);
    return possible ? parse_number_hook(token, 10) : FALSE;
}

static inline bool is_plain(char byte) {
    return byte > ')'   ? byte != ';' && byte != '|' && byte < 0x7F
           : byte > '"' ? byte < '('
                        : byte == '!';
}

// Most of a program is ASCII names that lie whole in the buffer, and need no copy. Else NO_VALUE.
static Value read_plain_name(Port *port) {
    const char *start = port->bytes + port->position - 1, *end = start + 1;
    const char *limit = port->bytes + port->length;
    while (end < limit && is_plain(*end))
        end++;
    if (end == limit || (*end != ' ' && *end != ')' && *end != '\n'))
        return NO_VALUE;
    const size_t length = (size_t)(end - start);
    port->position += length - 1;
    port->column += length - 1;
    return intern_bytes(start, length);
}

static Value read_atom(Reader *reader, int first) {
    if (first > '9' && first < 0x7F && !(reader->port->header.flags & PORT_FOLD_CASE)) {
        const Value name = read_plain_name(reader->port);
        if (name != NO_VALUE)
            return name;
    }
    const char *token = read_token(reader, first);
    if (!strcmp(token, "."))
        return DOT;
    const Value number = parse_numeric_token(token);
    return number != FALSE ? number : intern(fold_case(reader, token));
}

static Value read_abbreviation(Reader *reader, const char *name) {
    return LIST(intern(name), read_required(reader));
}

static Value read_from(Reader *reader, int first) {
    switch (first) {
    case '(': return read_list(reader, true);
    case ')': return CLOSE;
    case '#': return read_hash(reader);
    case '\'': return read_abbreviation(reader, "quote");
    case '`': return read_abbreviation(reader, "quasiquote");
    case ',':
        return read_abbreviation(reader,
                                 accept(reader->port, '@') ? "unquote-splicing" : "unquote");
    case '"':
    case '|': {
        const char *text = read_quoted(reader, first);
        return (first == '"' ? string_from_utf8 : intern_bytes)(text, reader->token->length);
    }
    case '[':
    case ']':
    case '{':
    case '}': fail(reader->start, "only round brackets are Lisp; a formula goes in a string");
    case 0: fail(reader->start, "a zero byte: this is not text");
    default: return read_atom(reader, first);
    }
}

static inline void skip_spaces(Port *port) {
    size_t end = port->position;
    while (end < port->length && port->bytes[end] == ' ')
        end++;
    port->column += end - port->position;
    port->position = end;
}

// Skips white space and line comments, and peeks at what follows.
static inline int skip_blanks(Port *port) {
    for (bool comment = false;;) {
        skip_spaces(port);
        for (; comment && port->position < port->length && port->bytes[port->position] >= ' ';
             port->column++)
            port->position++;
        const int code = peek(port);
        if (code < 0 || !(comment || code == ';' || is_blank(code)))
            return code;
        comment = code == ';' || (comment && code != '\n' && code != '\r');
        advance(port, code);
    }
}

static Value read_item(Reader *reader) {
    Port *port = reader->port;
    if (++reader->depth > MAX_NESTING)
        fail(reader->start, format_text("nesting is deeper than %d levels", MAX_NESTING));
    if (reader->depth % 16 == 0)
        check_c_stack();
    Value item = NO_VALUE;
    while (item == NO_VALUE) {
        const int code = skip_blanks(port);
        reader->start = here(port);
        if (code >= 0)
            advance(port, code);
        item = code < 0 ? END_OF_FILE : read_from(reader, code);
    }
    reader->depth--;
    return item;
}

Value read_located(Port *port) {
    static Port *token;
    if (!token)
        token = open_memory_output(0);
    Reader reader = {.port = port, .token = token};
    const Value item = read_item(&reader);
    if (item == CLOSE || item == DOT)
        fail(reader.start, item == DOT ? "a dot cannot stand here" : "this bracket closes nothing");
    return item == END_OF_FILE ? NIL : cons_located(item, NIL, location_of(item, reader.start));
}

Value read_datum(Port *port) {
    const Value list = read_located(port);
    return list == NIL ? END_OF_FILE : car(list);
}
