// Hash tables under eq?, eqv? and equal?, on which SRFI 69 is built.
//
// The entries lie in the order of their insertion, so no result depends on a hash. An index of
// twice their capacity, probed linearly, leads to them.
#include "builtins/types.h"
#include "vm/primitive.h"

typedef enum { BY_EQ, BY_EQV, BY_EQUAL, BY_STRING } Equivalence;
static const char *const equivalence_names[] = {"eq?", "eqv?", "equal?", "string=?"};

typedef struct {
    Value key, value; // A deleted entry has the key NO_VALUE until the next rebuild.
} Entry;

typedef struct {
    uint32_t hash, entry; // The entries count from 1, and 0 marks a free slot.
} Slot;

typedef struct {
    Header header;         // The flags are an Equivalence; the length is the number of keys.
    size_t used, capacity; // Of entries. The capacity is a power of two.
    Entry *entries;
    Slot *slots;
} Table;

enum { SMALLEST_CAPACITY = 4, LARGEST_CAPACITY = 1 << 30 };

TYPE_METHODS(TYPE_HASH_TABLE, .name = "hash-table")

static Table *arg_table(Args args, size_t index) {
    return AS(Table, arg_of_type(args, index, TYPE_HASH_TABLE, "a hash table"));
}

static inline bool compares_by_identity(Equivalence equivalence, Value key) {
    if (equivalence == BY_EQ)
        return true;
    const unsigned type = type_of(key);
    if (equivalence == BY_EQV)
        return type != TYPE_FLONUM && !type_methods[type].equal;
    return type == TYPE_FIXNUM || type == TYPE_SYMBOL || type == TYPE_CHAR;
}

static inline Slot *next_slot(const Table *table, size_t *position) {
    return &table->slots[(*position)++ & (2 * table->capacity - 1)];
}

// The outcome of a search: the entry of the key, or null and the free slot where it belongs.
typedef struct {
    Entry *entry;
    Slot *slot;
    uint32_t hash;
} Place;

// The arguments are a table and a key.
static inline Place find_place(Args args) {
    const Table *table = arg_table(args, 0);
    const Value key = table->header.flags == BY_STRING ? (Value)arg_string(args, 1) : arg(args, 1);
    const bool by_identity = compares_by_identity(table->header.flags, key);
    const uint32_t hash = by_identity ? hash_identity(key) : hash_mix(0, hash_equal(key));
    for (size_t position = hash;;) {
        Slot *slot = next_slot(table, &position);
        if (slot->entry == 0)
            return (Place){NULL, slot, hash};
        if (slot->hash != hash)
            continue;
        Entry *entry = &table->entries[slot->entry - 1];
        if (entry->key == key || (!by_identity && is_equal(entry->key, key)))
            return (Place){entry, slot, hash};
    }
}

static Slot *free_slot(const Table *table, uint32_t hash) {
    for (size_t position = hash;;) {
        Slot *slot = next_slot(table, &position);
        if (slot->entry == 0)
            return slot;
    }
}

// The same associations without the deleted entries, and with room for as many again.
static Table rebuilt(const Table *old) {
    Table table = {.header = old->header, .capacity = SMALLEST_CAPACITY};
    while (table.capacity < 2 * (size_t)old->header.length)
        table.capacity *= 2;
    if (table.capacity > LARGEST_CAPACITY)
        raise_error("limit", NIL, "the hash table is too large");
    table.entries = NEW_ARRAY(Entry, table.capacity);
    table.slots = NEW_RAW_ARRAY(Slot, 2 * table.capacity);
    memset(table.slots, 0, 2 * table.capacity * sizeof(Slot));
    uint32_t *renumbered = NEW_RAW_ARRAY(uint32_t, old->used + 1);
    renumbered[0] = 0;
    for (size_t i = 0; i < old->used; i++) {
        const bool is_live = old->entries[i].key != NO_VALUE;
        if (is_live)
            table.entries[table.used++] = old->entries[i];
        renumbered[i + 1] = is_live ? table.used : 0;
    }
    for (size_t i = 0; i < 2 * old->capacity; i++) {
        const Slot slot = {old->slots[i].hash, renumbered[old->slots[i].entry]};
        if (slot.entry != 0)
            *free_slot(&table, slot.hash) = slot;
    }
    return table;
}

PRIMITIVE(make_table, "(make-table equivalence)",
          "An empty table. The equivalence is one of the symbols eq?, eqv?, equal? and string=?.") {
    const char *name = symbol_name(arg_symbol(args, 0));
    for (size_t i = 0; i < COUNT_OF(equivalence_names); i++)
        if (strcmp(name, equivalence_names[i]) == 0) {
            Table *table = NEW(Table);
            *table = rebuilt(&(Table){.header = {.type = TYPE_HASH_TABLE, .flags = i}});
            return (Value)table;
        }
    wrong_argument(args, 0, "one of the symbols eq?, eqv?, equal? and string=?");
}

PRIMITIVE(is_table, "(table? object)", "Whether the object is a table from make-table.") {
    return boolean(has_type(arg(args, 0), TYPE_HASH_TABLE));
}

PRIMITIVE(table_equivalence, "(table-equivalence table)", "The symbol given to make-table.") {
    return intern(equivalence_names[arg_table(args, 0)->header.flags]);
}

PRIMITIVE(table_size, "(table-size table)", "The number of keys.") {
    return fixnum(arg_table(args, 0)->header.length);
}

PRIMITIVE(table_ref, "(table-ref table key default)", "The value of the key, or the default.") {
    const Entry *entry = find_place(args).entry;
    return entry ? entry->value : arg(args, 2);
}

PRIMITIVE(table_set, "(table-set! table key value)", "Associate the value with the key.") {
    Table *table = arg_table(args, 0);
    Place place = find_place(args);
    if (place.entry) {
        place.entry->value = arg(args, 2);
        return UNSPECIFIED;
    }
    if (table->used == table->capacity) {
        *table = rebuilt(table);
        place.slot = free_slot(table, place.hash);
    }
    table->entries[table->used++] = (Entry){arg(args, 1), arg(args, 2)};
    *place.slot = (Slot){place.hash, table->used};
    table->header.length++;
    return UNSPECIFIED;
}

// Frees a slot, and moves back the later ones that a search could then not reach (Knuth's
// Algorithm 6.4R).
static void release_slot(const Table *table, Slot *hole) {
    const size_t mask = 2 * table->capacity - 1;
    size_t position = hole - table->slots + 1;
    for (Slot *slot = next_slot(table, &position); slot->entry; slot = next_slot(table, &position))
        if (((position - 1 - slot->hash) & mask) >= ((size_t)(slot - hole) & mask)) {
            *hole = *slot;
            hole = slot;
        }
    hole->entry = 0;
}

PRIMITIVE(table_delete, "(table-delete! table key)", "Remove the key, if it is there.") {
    Table *table = arg_table(args, 0);
    const Place place = find_place(args);
    if (place.entry) {
        *place.entry = (Entry){NO_VALUE, FALSE};
        release_slot(table, place.slot);
        table->header.length--;
    }
    return UNSPECIFIED;
}

PRIMITIVE(table_to_alist, "(table->alist table)", "New pairs of key and value, the oldest first.") {
    const Table *table = arg_table(args, 0);
    Value alist = NIL;
    for (size_t i = table->used; i > 0; i--) {
        const Entry entry = table->entries[i - 1];
        if (entry.key != NO_VALUE)
            alist = cons(cons(entry.key, entry.value), alist);
    }
    return alist;
}

static Value bounded_hash(Args args, uint64_t hash) {
    const size_t bound = args.count > 1 ? arg_natural(args, 1) : FIXNUM_MAX;
    if (bound == 0)
        wrong_argument(args, 1, "a positive bound");
    return fixnum(hash % bound);
}

PRIMITIVE(hash, "(hash object [bound])",
          "A natural below the bound, the same for equal? objects.") {
    return bounded_hash(args, hash_equal(arg(args, 0)));
}

PRIMITIVE(string_hash, "(string-hash string [bound])", "A hash that agrees with string=?.") {
    return bounded_hash(args, hash_equal((Value)arg_string(args, 0)));
}

PRIMITIVE(hash_by_identity, "(hash-by-identity object [bound])", "A hash that agrees with eq?.") {
    return bounded_hash(args, hash_identity(arg(args, 0)));
}
