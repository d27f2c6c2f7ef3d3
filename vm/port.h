// Ports: a buffer of bytes, with a file descriptor behind it or not. Text is UTF-8.
#pragma once

#include "vm/value.h"

#include <stdarg.h>

enum { PORT_INPUT = 1, PORT_OUTPUT = 2, PORT_BINARY = 4, PORT_CLOSED = 8, PORT_FOLD_CASE = 16 };

struct Port {
    Header header;  // The flags are those above.
    int descriptor; // -1 for a port in memory.
    const char *name;
    char *bytes;
    size_t position, length, capacity; // Input is bytes[position..length), output bytes[0..length).
    uint32_t line, column;             // Of the next character to read, from 1.
    uint16_t source;                   // The number of its file in locations, or 0.
    bool line_buffered;
    Port *next_open;
};

// The parameter objects current-input-port, current-output-port and current-error-port.
extern const Value current_input, current_output, current_error;
void ports_initialize(void);

Port *open_file(const char *path, unsigned flags);                         // Raises a file error.
Port *open_memory_input(const char *bytes, size_t length, unsigned flags); // Shares the bytes.
Port *open_memory_output(unsigned flags);
const char *port_text(Port *port); // What a memory port has been given, zero-ended.
void port_close(Port *port);

// These return -1 at the end of the input.
int port_peek_byte(Port *port);
int port_read_byte(Port *port);
int port_peek_char(Port *port);
int port_read_char(Port *port);
bool port_is_ready(Port *port);
bool port_await(Port *port); // Until it is ready; false if a signal comes first.

void port_write(Port *port, const char *bytes, size_t length);
void port_write_text(Port *port, const char *text);
void port_write_char(Port *port, uint32_t code);
void port_format(Port *port, const char *format, ...) __attribute__((format(printf, 2, 3)));
void port_flush(Port *port); // A failed write raises a file error.
void flush_all_ports(void);
// Flushes all ports, then sends a memory port's text to standard error. A failure raises nothing.
void write_last_words(Port *text);
void flush_in_signal_handler(const char *last_words); // The same, before an immediate exit.

// As sprintf, into collected memory.
const char *format_text(const char *format, ...) __attribute__((format(printf, 1, 2)));
const char *format_arguments(const char *format, va_list arguments)
    __attribute__((format(printf, 1, 0)));

static inline Port *parameter_port(Value parameter) {
    return AS(Port, AS(Parameter, parameter)->value);
}
