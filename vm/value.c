// Lists and the plain heap objects.
#include "vm/value.h"

#include "vm/error.h"

TypeMethods type_methods[TYPE_LIMIT];

Value box_flonum(double x) {
    BoxedFlonum *box = (BoxedFlonum *)take_block(1);
    *box = (BoxedFlonum){{.type = TYPE_FLONUM}, x};
    return (Value)box;
}

void list_add(ListBuilder *builder, Value item) {
    const Value pair = cons(item, NIL);
    list_finish(builder, pair);
    builder->last = pair;
}

Value list_finish(ListBuilder *builder, Value tail) {
    if (builder->last == NIL)
        builder->list = tail;
    else
        as_pair(builder->last)->cdr = tail;
    return builder->list;
}

Value list_from_array(const Value *items, size_t count) {
    Value list = NIL;
    while (count > 0)
        list = cons(items[--count], list);
    return list;
}

Value list_reverse(Value list) {
    Value reversed = NIL;
    FOR_EACH (pair, list)
        reversed = cons(car(pair), reversed);
    return reversed;
}

Value list_assq(Value key, Value alist) {
    FOR_EACH (pair, alist)
        if (car(car(pair)) == key)
            return car(pair);
    return FALSE;
}

bool list_contains(Value list, Value item) {
    FOR_EACH (pair, list)
        if (car(pair) == item)
            return true;
    return false;
}

// Brent's cycle detection: the marker moves each time the length reaches a power of two.
intptr_t list_length(Value list) {
    intptr_t length = 0;
    for (Value marker = list; is_pair(list);) {
        list = cdr(list);
        length++;
        if (list == marker)
            return CIRCULAR_LIST;
        if ((length & (length - 1)) == 0)
            marker = list;
    }
    return list == NIL ? length : DOTTED_LIST;
}

static Header sequence_header(Type type, size_t length) {
    if (length > MAX_LENGTH)
        raise_error("limit", NIL, "a length of %zu is above the limit of %zu", length, MAX_LENGTH);
    return (Header){.type = type, .length = (uint32_t)length};
}

Value make_vector(size_t length, Value fill) {
    const Header header = sequence_header(TYPE_VECTOR, length);
    Vector *vector = NEW_FLEXIBLE(Vector, items, length);
    vector->header = header;
    for (size_t i = 0; i < length; i++)
        vector->items[i] = fill;
    return (Value)vector;
}

Value vector_from_list(Value list) {
    const Value vector = make_vector((size_t)list_length(list), FALSE);
    Value *item = AS(Vector, vector)->items;
    FOR_EACH (pair, list)
        *item++ = car(pair);
    return vector;
}

Value make_values(const Value *items, size_t count) {
    if (count == 1)
        return items[0];
    Vector *values = NEW_FLEXIBLE(Vector, items, count);
    values->header = sequence_header(TYPE_VALUES, count);
    for (size_t i = 0; i < count; i++)
        values->items[i] = items[i];
    return (Value)values;
}

Value make_bytevector(const uint8_t *bytes, size_t length) {
    const Header header = sequence_header(TYPE_BYTEVECTOR, length);
    Bytevector *bytevector = NEW_RAW_FLEXIBLE(Bytevector, bytes, length);
    bytevector->header = header;
    if (bytes)
        memcpy(bytevector->bytes, bytes, length);
    else
        memset(bytevector->bytes, 0, length);
    return (Value)bytevector;
}

Value make_parameter(Value value, Value converter) {
    Parameter *parameter = NEW(Parameter);
    *parameter = (Parameter){{.type = TYPE_PARAMETER}, value, converter};
    return (Value)parameter;
}

String *allocate_string(size_t length) {
    const Header header = sequence_header(TYPE_STRING, length);
    String *string = NEW_RAW_FLEXIBLE(String, chars, length);
    string->header = header;
    return string;
}
