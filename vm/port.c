#include "vm/port.h"

#include "vm/error.h"

#include <errno.h>
#include <fcntl.h>
#include <gc/gc.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FILE_BUFFER_BYTES = 16384, MEMORY_BUFFER_BYTES = 64 };

// They are static, so that the start-up image can refer to them and hold no port.
static Parameter standard_ports[3];
const Value current_input = (Value)&standard_ports[STDIN_FILENO];
const Value current_output = (Value)&standard_ports[STDOUT_FILENO];
const Value current_error = (Value)&standard_ports[STDERR_FILENO];
static Port *open_outputs;

static Port *make_port(int descriptor, const char *name, unsigned flags) {
    Port *port = NEW(Port);
    *port = (Port){
        {.type = TYPE_PORT, .flags = (uint16_t)flags}, descriptor, name, .line = 1, .column = 1};
    if (descriptor >= 0 && flags & PORT_OUTPUT) {
        port->line_buffered = descriptor == STDERR_FILENO || isatty(descriptor);
        port->next_open = open_outputs;
        open_outputs = port;
    }
    return port;
}

static void open_standard_port(int descriptor, const char *name, unsigned flags) {
    standard_ports[descriptor] =
        (Parameter){{.type = TYPE_PARAMETER}, (Value)make_port(descriptor, name, flags), FALSE};
}

void ports_initialize(void) {
    open_standard_port(STDIN_FILENO, "standard input", PORT_INPUT);
    open_standard_port(STDOUT_FILENO, "standard output", PORT_OUTPUT);
    open_standard_port(STDERR_FILENO, "standard error", PORT_OUTPUT);
}

static _Noreturn void file_error(const char *action, const char *name) {
    raise_error("file", NIL, "cannot %s %s: %s", action, name, strerror(errno));
}

static void close_forgotten(void *port, __attribute__((unused)) void *data) {
    if (!(AS(Port, port)->header.flags & PORT_CLOSED))
        close(AS(Port, port)->descriptor);
}

Port *open_file(const char *path, unsigned flags) {
    const int mode = flags & PORT_INPUT ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC;
    int descriptor = open(path, mode | O_CLOEXEC, 0666);
    if (descriptor < 0 && errno == EMFILE) {
        GC_gcollect();
        GC_invoke_finalizers();
        descriptor = open(path, mode | O_CLOEXEC, 0666);
    }
    struct stat status;
    if (descriptor < 0)
        file_error("open", path);
    if (fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode)) {
        close(descriptor);
        errno = EISDIR;
        file_error("open", path);
    }
    Port *port = make_port(descriptor, path, flags);
    if (flags & PORT_INPUT)
        GC_register_finalizer_no_order(port, close_forgotten, NULL, NULL, NULL);
    return port;
}

Port *open_memory_input(const char *bytes, size_t length, unsigned flags) {
    Port *port = make_port(-1, "memory", flags | PORT_INPUT);
    port->bytes = (char *)bytes;
    port->length = port->capacity = length;
    return port;
}

Port *open_memory_output(unsigned flags) {
    return make_port(-1, "memory", flags | PORT_OUTPUT);
}

void port_close(Port *port) {
    if (port->header.flags & PORT_CLOSED)
        return;
    port_flush(port);
    port->header.flags |= PORT_CLOSED;
    if (port->descriptor <= STDERR_FILENO)
        return;
    for (Port **link = &open_outputs; *link; link = &(*link)->next_open)
        if (*link == port) {
            *link = port->next_open;
            break;
        }
    if (close(port->descriptor) != 0)
        file_error("close", port->name);
}

// Makes room for `count` more bytes.
static void reserve(Port *port, size_t count) {
    if (port->bytes && port->length + count <= port->capacity)
        return;
    const size_t least = port->descriptor < 0 ? MEMORY_BUFFER_BYTES : FILE_BUFFER_BYTES;
    const size_t capacity = 2 * port->length + count + least;
    char *bytes = NEW_RAW_ARRAY(char, capacity);
    if (port->bytes)
        memcpy(bytes, port->bytes, port->length);
    port->bytes = bytes;
    port->capacity = capacity;
}

// Signals are let in only during the wait, lest one come just before it.
bool port_await(Port *port) {
    sigset_t all, usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    struct pollfd request = {.fd = port->descriptor, .events = POLLIN};
    const bool ready = !pending_signal && (port_is_ready(port) ||
                                           ppoll(&request, 1, NULL, &usual) >= 0 || errno != EINTR);
    sigprocmask(SIG_SETMASK, &usual, NULL);
    return ready;
}

// Reads until `count` bytes wait in the buffer; false if the input ends first.
static bool fill(Port *port, size_t count) {
    while (port->length - port->position < count) {
        if (port->descriptor < 0)
            return false;
        if (port->descriptor == STDIN_FILENO) {
            flush_all_ports(); // A question shows before its answer is awaited.
            while (!port_await(port))
                poll_interrupt();
        }
        reserve(port, !port->bytes);
        port->length -= port->position;
        memmove(port->bytes, port->bytes + port->position, port->length);
        port->position = 0;
        const ssize_t size =
            read(port->descriptor, port->bytes + port->length, port->capacity - port->length);
        if (size == 0)
            return false;
        if (size > 0)
            port->length += (size_t)size;
        else if (errno != EINTR)
            file_error("read", port->name);
        poll_interrupt();
    }
    return true;
}

int port_peek_byte(Port *port) {
    return port->position < port->length || fill(port, 1) ? (uint8_t)port->bytes[port->position]
                                                          : -1;
}

int port_read_byte(Port *port) {
    const int byte = port_peek_byte(port);
    port->position += byte >= 0;
    return byte;
}

static int next_char(Port *port, size_t *end) {
    const int first = port_peek_byte(port);
    *end = port->position + (first >= 0);
    if (first < 0x80)
        return first;
    fill(port, utf8_sequence_length((uint8_t)first));
    *end = port->position;
    const uint32_t code = decode_utf8(port->bytes, port->length, end);
    return code == INVALID_UTF8 ? REPLACEMENT_CHARACTER : (int)code;
}

int port_peek_char(Port *port) {
    size_t end;
    return next_char(port, &end);
}

int port_read_char(Port *port) {
    size_t end;
    const int code = next_char(port, &end);
    port->position = end;
    port->line += code == '\n';
    port->column = code == '\n' ? 1 : port->column + 1;
    return code;
}

bool port_is_ready(Port *port) {
    struct pollfd request = {.fd = port->descriptor, .events = POLLIN};
    return port->position < port->length || port->descriptor < 0 || poll(&request, 1, 0) > 0;
}

static bool write_buffer(Port *port) {
    // The buffer is emptied first, so that a failure is reported once.
    const size_t length = port->length;
    port->length = 0;
    for (size_t done = 0; done < length;) {
        const ssize_t size = write(port->descriptor, port->bytes + done, length - done);
        if (size >= 0)
            done += (size_t)size;
        else if (errno != EINTR)
            return false;
        else
            poll_interrupt();
    }
    return true;
}

void port_flush(Port *port) {
    if (port->descriptor >= 0 && port->header.flags & PORT_OUTPUT && !write_buffer(port))
        file_error("write", port->name);
}

void write_last_words(Port *text) {
    for (Port *port = open_outputs; port; port = port->next_open)
        write_buffer(port);
    text->descriptor = STDERR_FILENO;
    write_buffer(text);
}

static void write_until_failure(int descriptor, const char *bytes, size_t length) {
    ssize_t size = 0;
    for (size_t done = 0; done < length && size >= 0; done += (size_t)size)
        size = write(descriptor, bytes + done, length - done);
}

void flush_in_signal_handler(const char *last_words) {
    for (const Port *port = open_outputs; port; port = port->next_open)
        write_until_failure(port->descriptor, port->bytes, port->length);
    write_until_failure(STDERR_FILENO, last_words, strlen(last_words));
}

void flush_all_ports(void) {
    for (Port *port = open_outputs; port; port = port->next_open)
        port_flush(port);
}

void port_write(Port *port, const char *bytes, size_t length) {
    if (length == 0)
        return;
    if (port->length + length > port->capacity) {
        port_flush(port);
        reserve(port, length);
    }
    memcpy(port->bytes + port->length, bytes, length);
    port->length += length;
    if (port->line_buffered && memchr(bytes, '\n', length))
        port_flush(port);
}

void port_write_text(Port *port, const char *text) {
    port_write(port, text, strlen(text));
}

void port_write_char(Port *port, uint32_t code) {
    char bytes[4];
    if (code < 0x80 && code != '\n' && port->length < port->capacity)
        port->bytes[port->length++] = (char)code;
    else
        port_write(port, bytes, encode_utf8(code, bytes));
}

const char *format_arguments(const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, again) + 1;
    va_end(again);
    char *text = NEW_RAW_ARRAY(char, size);
    vsnprintf(text, size, format, arguments);
    return text;
}

const char *format_text(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = format_arguments(format, arguments);
    va_end(arguments);
    return text;
}

void port_format(Port *port, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = format_arguments(format, arguments);
    va_end(arguments);
    port_write_text(port, text);
}

const char *port_text(Port *port) {
    reserve(port, 1);
    port->bytes[port->length] = 0;
    return port->bytes;
}
