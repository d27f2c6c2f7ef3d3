#include "vm/table.h"

static TableEntry *find_entry(const Table *table, Value key) {
    for (size_t i = hash_identity(key);; i++) {
        TableEntry *entry = &table->entries[i & (table->capacity - 1)];
        if (entry->key == key || !entry->key)
            return entry;
    }
}

Value table_get(const Table *table, Value key) {
    return table->entries ? find_entry(table, key)->value : 0;
}

void table_set(Table *table, Value key, Value value) {
    if (2 * table->count >= table->capacity) {
        const size_t capacity = table->capacity ? 4 * table->capacity : 16;
        const Table grown = {NEW_ARRAY(TableEntry, capacity), table->count, capacity};
        for (size_t i = 0; i < table->capacity; i++)
            if (table->entries[i].key)
                *find_entry(&grown, table->entries[i].key) = table->entries[i];
        *table = grown;
    }
    TableEntry *entry = find_entry(table, key);
    table->count += !entry->key;
    *entry = (TableEntry){key, value};
}
