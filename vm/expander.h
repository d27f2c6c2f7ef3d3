// What the two halves of the expander share: expander.c has expressions, and body.c definitions.
#pragma once

#include "vm/tree.h"

Node *expand(Syntax syntax);
Node *expand_lambda(Syntax syntax, Value formals, Value body);
Node *expand_body(Syntax syntax, Value forms);
Node *with_name(Node *node, Value name); // Gives a lambda the name that it is bound to.

// Expands the macro calls at the head of the form. Gives the special form there, or null.
SpecialForm expand_head(Syntax *syntax);
const Macro *make_macro(Syntax specification);
Variable *bind_variable(Syntax identifier);
Node *local_reference(Variable *variable, Location location);

// The number of operands, which must be in this range.
size_t check_operands(Syntax syntax, size_t minimum, size_t maximum);

Value checked_bindings(Syntax syntax, Value bindings); // Each must be (name value).

// The forms that a begin, cond-expand or include stands for; FALSE for any other form.
Value spliced_forms(Syntax syntax, SpecialForm special);

Node *special_lambda(Syntax syntax);
Node *special_define(Syntax syntax);
Node *special_define_syntax(Syntax syntax);
Node *special_letrec(Syntax syntax);
Node *special_letrec_star(Syntax syntax);
Node *special_import(Syntax syntax);
Node *special_define_library(Syntax syntax);
