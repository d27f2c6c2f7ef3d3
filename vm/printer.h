// The external representation of values.
#pragma once

#include "vm/port.h"

// DISPLAY and WRITE label cycles, WRITE_SHARED all sharing, and WRITE_SIMPLE nothing.
typedef enum { DISPLAY, WRITE, WRITE_SHARED, WRITE_SIMPLE } PrintStyle;

void print_value(Port *port, Value value, PrintStyle style);
const char *value_text(Value value, PrintStyle style); // For a message: cut short when long.
const char *record_type_name(const RecordType *type);  // Without angle brackets.
