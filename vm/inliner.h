// Inlining. In the bundled libraries, whose definitions are all known once they are loaded, a call
// of a small procedure that is never assigned is replaced by the procedure's body.
#pragma once

#include "vm/tree.h"

// For the forms of a library that has just been loaded.
void allow_inlining(Value forms, Environment *environment);

// A lambda to stand for the head of the call, or else the head itself.
Node *inlined_head(const Node *call, const Scope *scope);
