// Libraries: finding, declaring, importing and loading them.
//
// The bundled libraries, those under lisp-lib/, come loaded with the start-up image. Without it
// they are lazy in two ways. Unless its declaration holds code of its own, one is loaded when one
// of its names is first resolved; and each procedure that it defines is compiled at its first call.
#pragma once

#include "vm/environment.h"
#include "vm/source.h"

struct Library {
    Value name;
    Value declarations; // With cond-expand and include-library-declarations resolved.
    Table exports;      // From the exported name to the inner one.
    Import *re_exports;
    Environment *environment; // Null until loading starts.
    Table former;             // For its environment.
    bool bundled, busy;
    Library *next;
};

// Folders are searched in the order that they were added.
void add_library_folder(const char *folder);

// Whether any library (ritt ...) but (ritt language) has been imported. Until then arithmetic on a
// symbol is an error, as R7RS has it, even though the start-up image has loaded them all.
extern bool has_imported_mathematics;

Library *builtin_library(const char *folder); // (builtins FOLDER), made if need be.
Binding *export_builtin(Library *library, Value name);

Library *declare_library(Value form); // From (define-library ...).
Import *make_import(Value set, Location location);
Binding *import_find(const Import *import, Value name); // Null if the set lacks the name.
bool import_would_load(const Import *import, Value name);
Value import_names(const Import *import);     // All that the set holds. Loads nothing.
Environment *library_environment(Value name); // Loads the library if need be.
void reload_library(Value name);

// Makes the library's environment, with its imports, and returns the forms of its body.
Value open_library(Library *library);

Value feature_list(void);
Value select_cond_expand(Value form, Location location); // The forms of the clause that holds.
