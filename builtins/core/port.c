// Opening, closing and asking about ports (R7RS 6.13.1).
#include "vm/port.h"
#include "vm/primitive.h"

static bool is_port_with(Value value, unsigned mask, unsigned flags) {
    return has_type(value, TYPE_PORT) && (AS(Port, value)->header.flags & mask) == flags;
}

static Port *arg_directed_port(Args args, unsigned direction) {
    if (!is_port_with(arg(args, 0), direction, direction))
        wrong_argument(args, 0, direction == PORT_INPUT ? "an input port" : "an output port");
    return AS(Port, arg(args, 0));
}

static Value is_open(Args args, unsigned direction) {
    const Value port = arg_of_type(args, 0, TYPE_PORT, "a port");
    return boolean(is_port_with(port, direction | PORT_CLOSED, direction));
}

PRIMITIVE(is_port, "(port? object)", "Whether the object is a port.") {
    return boolean(has_type(arg(args, 0), TYPE_PORT));
}

PRIMITIVE(is_input_port, "(input-port? object)", "Whether the object is an input port.") {
    return boolean(is_port_with(arg(args, 0), PORT_INPUT, PORT_INPUT));
}

PRIMITIVE(is_output_port, "(output-port? object)", "Whether the object is an output port.") {
    return boolean(is_port_with(arg(args, 0), PORT_OUTPUT, PORT_OUTPUT));
}

PRIMITIVE(is_textual_port, "(textual-port? object)",
          "Whether the object is a port of characters.") {
    return boolean(is_port_with(arg(args, 0), PORT_BINARY, 0));
}

PRIMITIVE(is_binary_port, "(binary-port? object)", "Whether the object is a port of bytes.") {
    return boolean(is_port_with(arg(args, 0), PORT_BINARY, PORT_BINARY));
}

PRIMITIVE(is_input_open, "(input-port-open? port)", "Whether the port can still be read.") {
    return is_open(args, PORT_INPUT);
}

PRIMITIVE(is_output_open, "(output-port-open? port)", "Whether the port can still be written.") {
    return is_open(args, PORT_OUTPUT);
}

PRIMITIVE(port_parameter, "(port-parameter descriptor)",
          "The parameter for the current input port (0), output port (1) or error port (2).") {
    const Value parameters[] = {current_input, current_output, current_error};
    return parameters[arg_below(args, 0, COUNT_OF(parameters))];
}

PRIMITIVE(open_input_file, "(open-input-file path)", "A textual port that reads the file.") {
    return (Value)open_file(arg_text(args, 0), PORT_INPUT);
}

PRIMITIVE(open_binary_input_file, "(open-binary-input-file path)",
          "A binary port that reads the file.") {
    return (Value)open_file(arg_text(args, 0), PORT_INPUT | PORT_BINARY);
}

PRIMITIVE(open_output_file, "(open-output-file path)", "A textual port that replaces the file.") {
    return (Value)open_file(arg_text(args, 0), PORT_OUTPUT);
}

PRIMITIVE(open_binary_output_file, "(open-binary-output-file path)",
          "A binary port that replaces the file.") {
    return (Value)open_file(arg_text(args, 0), PORT_OUTPUT | PORT_BINARY);
}

PRIMITIVE(close_port, "(close-port port)", "Close the port, unless it is closed.") {
    port_close(AS(Port, arg_of_type(args, 0, TYPE_PORT, "a port")));
    return UNSPECIFIED;
}

PRIMITIVE(close_input_port, "(close-input-port port)", "Close the input port.") {
    port_close(arg_directed_port(args, PORT_INPUT));
    return UNSPECIFIED;
}

PRIMITIVE(close_output_port, "(close-output-port port)", "Close the output port.") {
    port_close(arg_directed_port(args, PORT_OUTPUT));
    return UNSPECIFIED;
}

PRIMITIVE(open_input_string, "(open-input-string string)", "A port that reads the string.") {
    size_t length;
    const char *bytes = string_to_utf8(arg_string(args, 0), &length);
    return (Value)open_memory_input(bytes, length, PORT_INPUT);
}

PRIMITIVE(open_input_bytevector, "(open-input-bytevector bytevector)",
          "A port that reads the bytevector.") {
    const Bytevector *bytevector = arg_bytevector(args, 0);
    const size_t length = bytevector->header.length;
    // A pointer into the middle of the bytevector would not keep it alive.
    char *bytes = NEW_RAW_ARRAY(char, length);
    memcpy(bytes, bytevector->bytes, length);
    return (Value)open_memory_input(bytes, length, PORT_INPUT | PORT_BINARY);
}

PRIMITIVE(open_output_string, "(open-output-string)", "A port that gathers characters.") {
    return (Value)open_memory_output(PORT_OUTPUT);
}

PRIMITIVE(open_output_bytevector, "(open-output-bytevector)", "A port that gathers bytes.") {
    return (Value)open_memory_output(PORT_OUTPUT | PORT_BINARY);
}

static const Port *arg_gathering_port(Args args, unsigned kind, const char *expected) {
    const Value port = arg(args, 0);
    if (!is_port_with(port, PORT_OUTPUT | PORT_BINARY, PORT_OUTPUT | kind) ||
        AS(Port, port)->descriptor >= 0)
        wrong_argument(args, 0, expected);
    return AS(Port, port);
}

PRIMITIVE(get_output_string, "(get-output-string port)", "The characters written so far.") {
    const Port *port = arg_gathering_port(args, 0, "a port from open-output-string");
    return string_from_utf8(port->bytes, port->length);
}

PRIMITIVE(get_output_bytevector, "(get-output-bytevector port)", "The bytes written so far.") {
    const Port *port = arg_gathering_port(args, PORT_BINARY, "a port from open-output-bytevector");
    return make_bytevector((const uint8_t *)port->bytes, port->length);
}
