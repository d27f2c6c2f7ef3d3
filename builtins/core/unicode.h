// Character classes and case mappings, which do not depend on the user's locale.
#pragma once

#include "vm/value.h"

bool is_alphabetic(uint32_t code);
bool is_upper_case(uint32_t code);
bool is_lower_case(uint32_t code);
bool is_white_space(uint32_t code);
int decimal_digit_value(uint32_t code); // Or -1.

// A character maps to one character. In a string it may map to several, and by its context.
typedef enum { UPCASE, DOWNCASE, FOLDCASE } CaseMapping;
uint32_t map_char_case(uint32_t code, CaseMapping mapping);
String *map_string_case(const String *string, CaseMapping mapping);
