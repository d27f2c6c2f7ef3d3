// Input and output (R7RS 6.13.2 and 6.13.3).
#include "builtins/core/sequence.h"
#include "vm/printer.h"
#include "vm/reader.h"

#include <unistd.h>

enum { TEXT_IN = PORT_INPUT, BYTES_IN = PORT_INPUT | PORT_BINARY };
enum { TEXT_OUT = PORT_OUTPUT, BYTES_OUT = PORT_OUTPUT | PORT_BINARY };

static void check_port(Value value, unsigned kind) {
    const char *direction = kind & PORT_INPUT ? "input" : "output";
    const Port *port = AS(Port, value);
    if (!has_type(value, TYPE_PORT) || !(port->header.flags & kind & ~PORT_BINARY))
        raise_error("type", LIST(value), "the port must be an %s port", direction);
    if (port->header.flags & PORT_CLOSED)
        raise_error("file", LIST(value), "the port is closed");
    // The standard streams carry bytes as well as characters.
    const bool is_standard = port->descriptor >= 0 && port->descriptor <= STDERR_FILENO;
    if ((port->header.flags ^ kind) & PORT_BINARY && !is_standard)
        raise_error("type", LIST(value), "the port must be a %s port",
                    kind & PORT_BINARY ? "binary" : "textual");
}

// An open port of this kind; the current one if the argument is left out.
static inline Port *arg_port(Args args, size_t index, unsigned kind) {
    const Value current = kind & PORT_INPUT ? current_input : current_output;
    const Value port = arg_or(args, index, AS(Parameter, current)->value);
    if (UNLIKELY(!has_type(port, TYPE_PORT) || AS(Port, port)->header.flags != kind))
        check_port(port, kind);
    return AS(Port, port);
}

static Value char_or_end(int code) {
    return code < 0 ? END_OF_FILE : character(code);
}

static Value byte_or_end(int byte) {
    return byte < 0 ? END_OF_FILE : fixnum(byte);
}

PRIMITIVE(eof_object, "(eof-object)", "The object that marks the end of input.") {
    return END_OF_FILE;
}

PRIMITIVE(is_eof_object, "(eof-object? object)", "Whether the object marks the end of input.") {
    return boolean(arg(args, 0) == END_OF_FILE);
}

PRIMITIVE(read, "(read [port])", "The next datum, or the end-of-file object.") {
    return read_datum(arg_port(args, 0, TEXT_IN));
}

PRIMITIVE(read_char, "(read-char [port])", "The next character, or the end-of-file object.") {
    return char_or_end(port_read_char(arg_port(args, 0, TEXT_IN)));
}

PRIMITIVE(peek_char, "(peek-char [port])", "What read-char would return, left to be read.") {
    return char_or_end(port_peek_char(arg_port(args, 0, TEXT_IN)));
}

PRIMITIVE(is_char_ready, "(char-ready? [port])", "Whether read-char would return at once.") {
    return boolean(port_is_ready(arg_port(args, 0, TEXT_IN)));
}

// Takes the buffered bytes that come before the end of a line, and returns their number.
static size_t skip_within_line(Port *port) {
    const size_t start = port->position;
    size_t end = start;
    while (end < port->length && port->bytes[end] != '\n' && port->bytes[end] != '\r')
        end++;
    port->position = end;
    return end - start;
}

PRIMITIVE(read_line, "(read-line [port])",
          "The next line without its LF, CR or CR LF, or the end-of-file object.") {
    Port *port = arg_port(args, 0, TEXT_IN);
    if (port_peek_byte(port) < 0)
        return END_OF_FILE;
    size_t length = skip_within_line(port);
    const char *bytes = port->bytes + port->position - length;
    bool has_ending = true;
    if (port->position == port->length) {
        Port *pieces = open_memory_output(TEXT_OUT);
        do {
            poll_interrupt();
            port_write(pieces, port->bytes + port->position - length, length);
            has_ending = port_peek_byte(port) >= 0;
            length = skip_within_line(port);
        } while (length > 0);
        bytes = pieces->bytes;
        length = pieces->length;
    }
    const Value line = string_from_utf8(bytes, length);
    if (has_ending && port_read_char(port) == '\r' && port_peek_byte(port) == '\n')
        port_read_char(port);
    return line;
}

PRIMITIVE(read_string, "(read-string count [port])",
          "A string of up to this many characters, or the end-of-file object.") {
    const size_t count = arg_natural(args, 0);
    Port *port = arg_port(args, 1, TEXT_IN), *text = open_memory_output(TEXT_OUT);
    for (size_t i = 0; i < count; i++) {
        const int code = port_read_char(port);
        if (code < 0 && i == 0)
            return END_OF_FILE;
        if (code < 0)
            break;
        poll_interrupt();
        port_write_char(text, code);
    }
    return string_from_utf8(text->bytes, text->length);
}

PRIMITIVE(read_u8, "(read-u8 [port])", "The next byte, or the end-of-file object.") {
    return byte_or_end(port_read_byte(arg_port(args, 0, BYTES_IN)));
}

PRIMITIVE(peek_u8, "(peek-u8 [port])", "What read-u8 would return, left to be read.") {
    return byte_or_end(port_peek_byte(arg_port(args, 0, BYTES_IN)));
}

PRIMITIVE(is_u8_ready, "(u8-ready? [port])", "Whether read-u8 would return at once.") {
    return boolean(port_is_ready(arg_port(args, 0, BYTES_IN)));
}

// Gathers up to `count` bytes in memory, or returns null if the input ended before the first.
static const Port *read_bytes(Port *port, size_t count) {
    Port *bytes = open_memory_output(BYTES_OUT);
    while (bytes->length < count && port_peek_byte(port) >= 0) {
        const size_t wanted = count - bytes->length, buffered = port->length - port->position;
        const size_t taken = wanted < buffered ? wanted : buffered;
        port_write(bytes, port->bytes + port->position, taken);
        port->position += taken;
        poll_interrupt();
    }
    return count > 0 && bytes->length == 0 ? NULL : bytes;
}

PRIMITIVE(read_bytevector, "(read-bytevector count [port])",
          "A bytevector of up to this many bytes, or the end-of-file object.") {
    const size_t count = arg_natural(args, 0);
    const Port *input = read_bytes(arg_port(args, 1, BYTES_IN), count);
    return input ? make_bytevector((const uint8_t *)input->bytes, input->length) : END_OF_FILE;
}

PRIMITIVE(read_bytevector_into, "(read-bytevector! bytevector [port] [start] [end])",
          "Read into the range. Return the number of bytes read, or the end-of-file object.") {
    Bytevector *bytevector = arg_bytevector(args, 0);
    const Range range = arg_range(args, 2, bytevector->header.length);
    const Port *input = read_bytes(arg_port(args, 1, BYTES_IN), range_length(range));
    if (!input)
        return END_OF_FILE;
    if (input->length > 0)
        memcpy(bytevector->bytes + range.start, input->bytes, input->length);
    return fixnum(input->length);
}

static Value print_argument(Args args, PrintStyle style) {
    print_value(arg_port(args, 1, TEXT_OUT), arg(args, 0), style);
    return UNSPECIFIED;
}

PRIMITIVE(write, "(write object [port])", "Write the object for `read`, with labels on cycles.") {
    return print_argument(args, WRITE);
}

PRIMITIVE(write_shared, "(write-shared object [port])", "Write with labels on all shared parts.") {
    return print_argument(args, WRITE_SHARED);
}

PRIMITIVE(write_simple, "(write-simple object [port])", "Write the object with no labels.") {
    return print_argument(args, WRITE_SIMPLE);
}

PRIMITIVE(display, "(display object [port])", "Write the object with its text left unquoted.") {
    return print_argument(args, DISPLAY);
}

PRIMITIVE(newline, "(newline [port])", "End the line.") {
    port_write_char(arg_port(args, 0, TEXT_OUT), '\n');
    return UNSPECIFIED;
}

PRIMITIVE(write_char, "(write-char char [port])", "Write the character itself.") {
    const uint32_t code = arg_char(args, 0);
    port_write_char(arg_port(args, 1, TEXT_OUT), code);
    return UNSPECIFIED;
}

PRIMITIVE(write_string, "(write-string string [port] [start] [end])",
          "Write the characters in the range.") {
    const String *string = arg_string(args, 0);
    Port *port = arg_port(args, 1, TEXT_OUT);
    const Range range = arg_range(args, 2, string->header.length);
    for (size_t i = range.start; i < range.end;) {
        char chunk[512];
        size_t length = 0;
        for (; i < range.end && length + 4 <= sizeof chunk; i++)
            length += encode_utf8(string->chars[i], chunk + length);
        port_write(port, chunk, length);
    }
    return UNSPECIFIED;
}

PRIMITIVE(write_u8, "(write-u8 byte [port])", "Write the byte.") {
    const char byte = (char)arg_byte(args, 0);
    port_write(arg_port(args, 1, BYTES_OUT), &byte, 1);
    return UNSPECIFIED;
}

PRIMITIVE(write_bytevector, "(write-bytevector bytevector [port] [start] [end])",
          "Write the bytes in the range.") {
    const Bytevector *bytevector = arg_bytevector(args, 0);
    Port *port = arg_port(args, 1, BYTES_OUT);
    const Range range = arg_range(args, 2, bytevector->header.length);
    port_write(port, (const char *)bytevector->bytes + range.start, range_length(range));
    return UNSPECIFIED;
}

PRIMITIVE(flush_output_port, "(flush-output-port [port])", "Pass on what the port has buffered.") {
    const Value port = arg_or(args, 0, FALSE);
    const bool binary = has_type(port, TYPE_PORT) && AS(Port, port)->header.flags & PORT_BINARY;
    port_flush(arg_port(args, 0, binary ? BYTES_OUT : TEXT_OUT));
    return UNSPECIFIED;
}
