// A table keyed by identity, for the interpreter's own use. A zeroed one is empty.
#pragma once

#include "vm/value.h"

typedef struct {
    Value key, value; // A key of 0 marks a free entry.
} TableEntry;

typedef struct {
    TableEntry *entries;
    size_t count, capacity;
} Table;

// A key is a Lisp value. This makes one of any other pointer, which it does not keep alive.
static inline Value address_key(const void *pointer) {
    return fixnum((intptr_t)pointer);
}

Value table_get(const Table *table, Value key); // 0 if absent.
void table_set(Table *table, Value key, Value value);
