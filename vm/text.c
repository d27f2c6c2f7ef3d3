// UTF-8, and the table of symbols.
#include "vm/value.h"

size_t encode_utf8(uint32_t code, char bytes[4]) {
    if (code < 0x80) {
        bytes[0] = (char)code;
        return 1;
    }
    const size_t length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(0xFF00 >> length | code);
    return length;
}

size_t utf8_sequence_length(uint8_t first_byte) {
    return first_byte < 0xC2 || first_byte > 0xF4 ? 1
           : first_byte < 0xE0                    ? 2
           : first_byte < 0xF0                    ? 3
                                                  : 4;
}

uint32_t decode_utf8(const char *bytes, size_t length, size_t *position) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t first = (uint8_t)bytes[(*position)++];
    const size_t count = utf8_sequence_length(first);
    if (count == 1)
        return first < 0x80 ? first : INVALID_UTF8;
    uint32_t code = first & (0x7F >> count);
    for (size_t i = 1; i < count; i++) {
        if (*position == length || (bytes[*position] & 0xC0) != 0x80)
            return INVALID_UTF8;
        code = code << 6 | (bytes[(*position)++] & 0x3F);
    }
    return code >= smallest[count] && is_scalar_value(code) ? code : INVALID_UTF8;
}

Value string_from_utf8(const char *bytes, size_t length) {
    String *string = allocate_string(length);
    uint32_t count = 0;
    for (size_t position = 0; position < length;) {
        const uint32_t code = bytes[position] & 0x80 ? decode_utf8(bytes, length, &position)
                                                     : (uint32_t)bytes[position++];
        string->chars[count++] = code == INVALID_UTF8 ? REPLACEMENT_CHARACTER : code;
    }
    string->header.length = count;
    return (Value)string;
}

Value make_string(const char *text) {
    return string_from_utf8(text, strlen(text));
}

const char *string_to_utf8(const String *string, size_t *length) {
    char scratch[4];
    size_t size = 0;
    for (size_t i = 0; i < string->header.length; i++)
        size += encode_utf8(string->chars[i], scratch);
    char *bytes = NEW_RAW_ARRAY(char, size + 1);
    for (size_t i = 0, position = 0; i < string->header.length; i++)
        position += encode_utf8(string->chars[i], bytes + position);
    bytes[size] = 0;
    if (length)
        *length = size;
    return bytes;
}

uint64_t hash_bytes(const char *bytes, size_t length) {
    uint64_t hash = length, word = 0;
    for (; length >= sizeof word; bytes += sizeof word, length -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        hash = hash_mix(hash, word);
    }
    for (word = 0; length > 0; length--)
        word = word << 8 | (uint8_t)*bytes++;
    return hash_mix(hash, word);
}

// Open addressing, at most half full. Symbols are never removed.
static SAVED Symbol **symbols;
static SAVED size_t symbol_count, symbol_capacity;

static Symbol **symbol_slot(const char *name, size_t length, uint64_t hash) {
    for (size_t i = hash;; i++) {
        Symbol **slot = &symbols[i & (symbol_capacity - 1)];
        if (!*slot || ((*slot)->hash == hash && (*slot)->header.length == length &&
                       memcmp((*slot)->name, name, length) == 0))
            return slot;
    }
}

static void grow_symbols(void) {
    Symbol **old = symbols;
    const size_t old_capacity = symbol_capacity, capacity = old ? 2 * old_capacity : 8192;
    symbols = NEW_ARRAY(Symbol *, capacity);
    symbol_capacity = capacity;
    for (size_t i = 0; old && i < old_capacity; i++)
        if (old[i])
            *symbol_slot(old[i]->name, old[i]->header.length, old[i]->hash) = old[i];
}

Value intern_bytes(const char *name, size_t length) {
    if (2 * symbol_count >= symbol_capacity)
        grow_symbols();
    const uint64_t hash = hash_bytes(name, length);
    Symbol **slot = symbol_slot(name, length, hash);
    if (!*slot) {
        Symbol *symbol = NEW_RAW_FLEXIBLE(Symbol, name, length + 1);
        *symbol = (Symbol){{.type = TYPE_SYMBOL, .length = (uint32_t)length}, hash};
        memcpy(symbol->name, name, length);
        symbol->name[length] = 0;
        *slot = symbol;
        symbol_count++;
    }
    return (Value)*slot;
}

Value intern(const char *name) {
    return intern_bytes(name, strlen(name));
}
