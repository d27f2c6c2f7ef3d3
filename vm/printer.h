// The external representation of values.
#pragma once

#include "vm/port.h"

// DISPLAY and WRITE label cycles, WRITE_SHARED all sharing, and WRITE_SIMPLE nothing.
typedef enum { DISPLAY, WRITE, WRITE_SHARED, WRITE_SIMPLE } PrintStyle;

void print_value(Port *port, Value value, PrintStyle style);
