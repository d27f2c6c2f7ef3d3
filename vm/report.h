// Call traces, and the report of an error that nothing caught.
#pragma once

#include "vm/source.h"

// The macro call being expanded, which is the place of an error that its procedure raises.
extern Location expanding_location;

extern bool has_brief_traces; // Whether they show only the user's own procedures.

// Remembers the calls in progress. The place, if known, is where the fault lies in source text.
void note_trace(Location place);

const char *location_text(Location location); // As FILE:LINE:COLUMN.

void report_uncaught(Value raised); // On standard error, with the trace that was last noted.
void report_interruption(const char *reason);
