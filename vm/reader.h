// The reader: text to data.
#pragma once

#include "vm/port.h"

// The next datum, or END_OF_FILE. Raises an error of kind `read` that names the place.
Value read_datum(Port *port);
// A list of the datum, whose location even an atom thus has; the empty list at the end.
Value read_located(Port *port);

// What the reader needs from the builtins, which set these in constructors.
extern Value (*parse_number_hook)(const char *text, int radix); // FALSE if it is no number.
extern Value (*fold_case_hook)(const String *string);

typedef struct {
    const char *name;
    uint32_t code;
} CharacterName;
extern const CharacterName character_names[]; // Ends with a null name.

// For the printer, which must know what would not read back as a symbol.
bool is_delimiter(int code);
