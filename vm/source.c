#include "vm/source.h"

#include "vm/error.h"
#include "vm/reader.h"
#include "vm/table.h"

#include <unistd.h>

const char *bundled_folder;

// A bundled source is known by its path from that folder, which may move.
static SAVED Table bundled_numbers;
static Table other_numbers;
static SAVED Table source_names; // From a number to the pair (is-bundled . name).

Value cons_located(Value first, Value rest, Location location) {
    Location *block = (Location *)take_block(2);
    *block = location;
    Pair *pair = (Pair *)(block + 1);
    *pair = (Pair){first, rest};
    return (Value)pair + TAG_PAIR;
}

uint16_t register_source(const char *name) {
    const size_t length = strlen(bundled_folder);
    const bool bundled = !strncmp(name, bundled_folder, length) && name[length] == '/';
    const Value key = intern(bundled ? name + length : name);
    Table *numbers = bundled ? &bundled_numbers : &other_numbers;
    if (!table_get(numbers, key) && source_names.count < UINT16_MAX) {
        const Value number = fixnum((intptr_t)source_names.count + 1);
        table_set(numbers, key, number);
        table_set(&source_names, number, cons(boolean(bundled), key));
    }
    return (uint16_t)fixnum_value(table_get(numbers, key));
}

bool is_bundled_source(uint16_t source) {
    return source && car(table_get(&source_names, fixnum(source))) == TRUE;
}

size_t source_count(void) {
    return source_names.count;
}

const char *source_name(uint16_t source) {
    const char *name = symbol_name(cdr(table_get(&source_names, fixnum(source))));
    return is_bundled_source(source) ? format_text("%s%s", bundled_folder, name) : name;
}

const char *folder_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? format_text("%.*s", (int)(slash - path), path) : ".";
}

typedef enum { UTF8, LATIN1, UTF16_LITTLE, UTF16_BIG } Encoding;

// Without a mark, UTF-16 shows by a zero byte in its first character, which in a program is ASCII.
static Encoding detect_encoding(const char *bytes, size_t length) {
    if (length >= 2 && (!memcmp(bytes, "\xFF\xFE", 2) || (bytes[0] && !bytes[1])))
        return UTF16_LITTLE;
    if (length >= 2 && (!memcmp(bytes, "\xFE\xFF", 2) || (!bytes[0] && bytes[1])))
        return UTF16_BIG;
    size_t position = 0;
    for (uint64_t word; position + sizeof word <= length; position += sizeof word) {
        memcpy(&word, bytes + position, sizeof word);
        if (word & 0x8080808080808080U) // The first bytes that are not ASCII.
            break;
    }
    while (position < length)
        if (decode_utf8(bytes, length, &position) == INVALID_UTF8)
            return LATIN1;
    return UTF8;
}

static uint32_t decode(Encoding encoding, const char *bytes, size_t length, size_t *position) {
    // Stray bytes are Latin-1, but they do not spoil the UTF-8 around them.
    size_t end = *position;
    const uint32_t code = encoding <= LATIN1 ? decode_utf8(bytes, length, &end) : INVALID_UTF8;
    if (code != INVALID_UTF8) {
        *position = end;
        return code;
    }
    const uint8_t first = (uint8_t)bytes[(*position)++];
    if (encoding == LATIN1)
        return first;
    const uint8_t second = *position < length ? (uint8_t)bytes[(*position)++] : 0;
    return encoding == UTF16_BIG ? first << 8 | second : second << 8 | first;
}

// The text as UTF-8, without a byte-order mark and with line feeds for line ends.
static Port *normalize(Port *raw) {
    const Encoding encoding = detect_encoding(raw->bytes, raw->length);
    if (encoding == UTF8 && !(raw->bytes[0] & 0x80) && !memchr(raw->bytes, '\r', raw->length))
        return raw;
    Port *text = open_memory_output(0);
    uint32_t previous = 0;
    for (size_t position = 0; position < raw->length;) {
        uint32_t code = decode(encoding, raw->bytes, raw->length, &position);
        if (code >> 10 == 0xD800 >> 10 && position < raw->length)
            code = 0x10000 + ((code & 0x3FF) << 10) +
                   (decode(encoding, raw->bytes, raw->length, &position) & 0x3FF);
        if (!is_scalar_value(code))
            code = REPLACEMENT_CHARACTER;
        if (!(code == 0xFEFF && !previous) && !(code == '\n' && previous == '\r'))
            port_write_char(text, code == '\r' ? '\n' : code);
        previous = code;
    }
    return text;
}

Port *decoded_text(Port *port) {
    Port *text = open_memory_output(0);
    for (; port_peek_byte(port) >= 0; port->position = port->length)
        port_write(text, port->bytes + port->position, port->length - port->position);
    if (port->descriptor != 0)
        port_close(port);
    port_text(text);
    return normalize(text);
}

Value read_all_located(Port *port) {
    ListBuilder forms = EMPTY_LIST;
    for (Value last; (last = read_located(port)) != NIL; forms.last = last)
        list_finish(&forms, last);
    return forms.list;
}

Value read_source_port(Port *port, const char *name, unsigned flags) {
    Port *text = decoded_text(port);
    const char *bytes = port_text(text);
    Port *input = open_memory_input(bytes, text->length, flags);
    input->source = register_source(name);
    if (!strncmp(bytes, "#!/", 3) || !strncmp(bytes, "#! ", 3) || !strncmp(bytes, "#!ritt", 6))
        input->position = strcspn(bytes, "\n");
    return read_all_located(input);
}

Value read_source_file(const char *path, unsigned flags) {
    return read_source_port(open_file(path, PORT_INPUT), path, flags);
}

static const char *included_path(const char *name, Location location) {
    if (name[0] == '/' || !location.source)
        return name;
    const char *beside = format_text("%s/%s", folder_of(source_name(location.source)), name);
    return access(beside, F_OK) != 0 && access(name, F_OK) == 0 ? name : beside;
}

Value read_included(Value form, Location location, unsigned flags) {
    enum { MAX_DEPTH = 100 };
    static Table depths; // For each source, the length of the chain that included it last.
    const size_t depth = table_get(&depths, fixnum(location.source)) + 1;
    if (depth > MAX_DEPTH)
        raise_error_at(location, "syntax", NIL, "files include each other in a circle");
    ListBuilder forms = EMPTY_LIST;
    FOR_EACH (name, cdr(form)) {
        if (!has_type(car(name), TYPE_STRING))
            raise_error_at(location, "syntax", LIST(car(name)), "include needs a file name");
        const char *path = included_path(string_to_utf8(AS(String, car(name)), NULL), location);
        table_set(&depths, fixnum(register_source(path)), depth);
        FOR_EACH (included, read_source_file(path, flags))
            list_add(&forms, car(included));
    }
    return forms.list;
}
