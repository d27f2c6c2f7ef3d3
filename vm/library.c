#include "vm/library.h"

#include "vm/inliner.h"
#include "vm/printer.h"
#include "vm/syntax.h"
#include "vm/top_level.h"
#include "vm/work.h"

#include <unistd.h>

static SAVED Library *libraries;         // Builtin, bundled, or found by a search.
static Library *declared;                // The others: a program's own.
static ListBuilder folders = {NIL, NIL}; // Of symbols.
bool has_imported_mathematics;

void add_library_folder(const char *folder) {
    list_add(&folders, intern(folder));
}

static bool is_form(Value form, const char *keyword) {
    return is_pair(form) && is_symbol(car(form)) && !strcmp(symbol_name(car(form)), keyword) &&
           list_length(form) > 0;
}

static _Noreturn void malformed(Location location, const char *what, Value form) {
    raise_error_at(location_of(form, location), "syntax", LIST(form), "malformed %s", what);
}

static Library *new_library(Value name, Library **list) {
    Library *library = NEW(Library);
    library->name = name;
    library->declarations = NIL;
    library->next = *list;
    return *list = library;
}

static Library *library_among(Library *list, Value name) {
    while (list && !is_equal(list->name, name))
        list = list->next;
    return list;
}

// The bundled libraries do not see those of a program, as they cannot in the start-up image.
static Library *known_library(Value name, Location asker) {
    Library *library = is_bundled_source(asker.source) ? NULL : library_among(declared, name);
    return library ? library : library_among(libraries, name);
}

Library *builtin_library(const char *folder) {
    const Value name = LIST(intern("builtins"), intern(folder));
    Library *library = library_among(libraries, name);
    if (!library) {
        library = new_library(name, &libraries);
        library->environment = make_environment(false);
    }
    return library;
}

Binding *export_builtin(Library *library, Value name) {
    table_set(&library->exports, name, name);
    return environment_own(library->environment, name);
}

// The file of library (a b) is a/b.sld in one of the folders. Null if there is none.
static const char *library_file(Value name, Location location) {
    Port *relative = open_memory_output(0);
    if (list_length(name) <= 0)
        malformed(location, "library name", name);
    FOR_EACH (part, name) {
        if (!is_symbol(car(part)) && !is_fixnum(car(part)))
            malformed(location, "library name", name);
        port_write_char(relative, '/');
        print_value(relative, car(part), DISPLAY);
    }
    FOR_EACH (folder, folders.list) {
        const char *path = format_text("%s%s.sld", symbol_name(car(folder)), port_text(relative));
        if (access(path, F_OK) == 0)
            return path;
    }
    return NULL;
}

Value feature_list(void) {
    static const char *const names[] = {
        "r7rs",  "exact-closed", "exact-complex", "ieee-float", "full-unicode", "ratios",
        "posix", "unix",         "srfi-1",        "srfi-69",    "ritt"};
    ListBuilder features = EMPTY_LIST;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        list_add(&features, intern(names[i]));
#ifdef __x86_64__
    list_add(&features, intern("x86-64"));
#endif
    return features.list;
}

static bool requirement_holds(Value requirement, Location location) {
    check_c_stack();
    if (is_symbol(requirement))
        return requirement == intern("else") || list_contains(feature_list(), requirement);
    if (is_form(requirement, "and") || is_form(requirement, "or")) {
        const bool decisive = is_form(requirement, "or");
        FOR_EACH (part, cdr(requirement))
            if (requirement_holds(car(part), location) == decisive)
                return decisive;
        return !decisive;
    }
    if (list_length(requirement) == 2 && is_form(requirement, "not"))
        return !requirement_holds(second(requirement), location);
    if (list_length(requirement) == 2 && is_form(requirement, "library"))
        return known_library(second(requirement), location) ||
               library_file(second(requirement), location);
    malformed(location, "feature requirement", requirement);
}

Value select_cond_expand(Value form, Location location) {
    FOR_EACH (clause, cdr(form)) {
        if (list_length(car(clause)) < 1)
            malformed(location, "cond-expand clause", car(clause));
        if (requirement_holds(strip_syntax(car(car(clause))), location))
            return cdr(car(clause));
    }
    return NIL;
}

static void collect_declarations(ListBuilder *declarations, Value forms, Location outer) {
    check_c_stack();
    FOR_EACH (rest, forms) {
        const Value form = car(rest);
        const Location location = location_of(form, outer);
        if (is_form(form, "cond-expand"))
            collect_declarations(declarations, select_cond_expand(form, location), location);
        else if (is_form(form, "include-library-declarations"))
            collect_declarations(declarations, read_included(form, location, 0), location);
        else if (is_form(form, "export") || is_form(form, "re-export") || is_form(form, "import") ||
                 is_form(form, "begin") || is_form(form, "include") || is_form(form, "include-ci"))
            list_add(declarations, form);
        else
            malformed(location, "library declaration", form);
    }
}

static void add_export(Library *library, Value item, Location location) {
    if (is_symbol(item))
        table_set(&library->exports, item, item);
    else if (is_form(item, "rename") && list_length(item) == 3 && is_symbol(second(item)) &&
             is_symbol(third(item)))
        table_set(&library->exports, third(item), second(item));
    else
        malformed(location, "export", item);
}

typedef struct {
    Cleanup cleanup;
    Library *library;
    uint64_t work_words; // Spent before.
} Loading;

static void abandon_declaration(Cleanup *cleanup) {
    ((Loading *)cleanup)->library->name = FALSE;
}

static Library *declare_among(Library **list, Value form) {
    const Location location = location_of(form, NOWHERE);
    if (list_length(form) < 2 || list_length(second(form)) < 1)
        malformed(location, "define-library", form);
    check_c_stack();
    ListBuilder declarations = EMPTY_LIST;
    collect_declarations(&declarations, cdr(cdr(form)), location);
    Library *library = new_library(second(form), list);
    Loading loading = {{.run = abandon_declaration}, .library = library};
    push_cleanup(&loading.cleanup);
    library->declarations = declarations.list;
    library->busy = true;
    FOR_EACH (rest, declarations.list) {
        const Value declaration = car(rest);
        if (is_form(declaration, "export"))
            FOR_EACH (item, cdr(declaration))
                add_export(library, car(item), location);
        if (is_form(declaration, "re-export"))
            FOR_EACH (set, cdr(declaration)) {
                Import *import = make_import(car(set), location);
                import->earlier = library->re_exports;
                library->re_exports = import;
            }
    }
    library->busy = false;
    library->bundled = is_bundled_source(location.source);
    pop_cleanup();
    return library;
}

Library *declare_library(Value form) {
    const bool is_bundled = is_bundled_source(location_of(form, NOWHERE).source);
    return declare_among(is_bundled ? &libraries : &declared, form);
}

Value open_library(Library *library) {
    ListBuilder body = EMPTY_LIST;
    library->environment = make_environment(false);
    library->environment->former = library->former;
    FOR_EACH (rest, library->declarations) {
        const Value declaration = car(rest);
        const Location location = location_of(declaration, NOWHERE);
        Value forms = is_form(declaration, "begin") ? cdr(declaration) : NIL;
        if (is_form(declaration, "include") || is_form(declaration, "include-ci"))
            forms = read_included(declaration, location,
                                  is_form(declaration, "include") ? 0 : PORT_FOLD_CASE);
        FOR_EACH (form, forms)
            list_add(&body, car(form));
        if (is_form(declaration, "import"))
            FOR_EACH (set, cdr(declaration))
                environment_import(library->environment, make_import(car(set), location));
    }
    return body.list;
}

// Loading has its own count of work, so that a budget goes as far without the start-up image.
static void end_loading(const Loading *loading) {
    loading->library->busy = false;
    work_words = loading->work_words;
}

// After an error or an interrupt, the next use starts afresh.
static void abandon_loading(Cleanup *cleanup) {
    ((Loading *)cleanup)->library->environment = NULL;
    end_loading((Loading *)cleanup);
}

static void load_library(Library *library) {
    if (library->environment)
        return;
    Loading loading = {{.run = abandon_loading}, library, work_words};
    push_cleanup(&loading.cleanup);
    library->busy = true;
    work_words = 0;
    const Value body = open_library(library);
    evaluate_forms(body, library->environment, library->bundled);
    if (library->bundled)
        allow_inlining(body, library->environment);
    end_loading(&loading);
    pop_cleanup();
}

static bool loads_on_import(const Library *library) {
    FOR_EACH (declaration, library->declarations)
        if (is_form(car(declaration), "begin"))
            return true;
    return !library->bundled;
}

static Library *read_library(Value name, Location location) {
    const char *path = library_file(name, location);
    if (!path)
        raise_error_at(location, "file", LIST(name),
                       "no such library (-I adds a folder to search)");
    Library *library = NULL;
    FOR_EACH (rest, read_source_file(path, 0)) {
        const Value form = car(rest);
        if (!is_form(form, "define-library"))
            continue;
        if (cdr(form) != NIL && is_equal(second(form), name))
            library = declare_among(&libraries, form);
        else
            declare_library(form);
    }
    if (!library)
        raise_error_at(location, "file", LIST(name), "%s does not define the library", path);
    return library;
}

static Library *find_library(Value name, Location location) {
    Library *library = known_library(name, location);
    return library ? library : read_library(name, location);
}

Environment *library_environment(Value name) {
    Library *library = find_library(name, NOWHERE);
    load_library(library);
    return library->environment;
}

// The new version takes over the bindings and the identity of the old, so its importers follow.
void reload_library(Value name) {
    Library *old = known_library(name, NOWHERE);
    if (old && (old->bundled || old->busy))
        raise_error("error", LIST(name),
                    old->busy ? "this library is being loaded"
                              : "a bundled library is read once; restart ritt");
    Library *library = read_library(name, NOWHERE);
    if (old && old->environment) {
        library->name = FALSE;
        library->former = old->environment->own;
    } else if (old) {
        old->name = FALSE;
    }
    load_library(library);
    if (library->name == FALSE) {
        old->declarations = library->declarations;
        old->exports = library->exports;
        old->re_exports = library->re_exports;
        old->environment = library->environment;
    }
}

static bool is_modified_set(Value set) {
    return is_pair(set) && is_pair(cdr(set)) && is_pair(second(set));
}

// The library's own word for what the import set calls `name`, or 0 if the set leaves it out.
static Value name_in_library(Value set, Value name) {
    for (; name && is_modified_set(set); set = second(set)) {
        const Value operands = cdr(cdr(set));
        const char *keyword = symbol_name(car(set));
        if (!strcmp(keyword, "prefix")) {
            const char *text = symbol_name(name), *prefix = symbol_name(car(operands));
            name = strncmp(text, prefix, strlen(prefix)) ? 0 : intern(text + strlen(prefix));
        } else if (!strcmp(keyword, "rename")) {
            Value inner = list_assq(name, operands) == FALSE ? name : 0;
            FOR_EACH (renaming, operands)
                if (second(car(renaming)) == name)
                    inner = car(car(renaming));
            name = inner;
        } else if (list_contains(operands, name) != !strcmp(keyword, "only")) {
            name = 0;
        }
    }
    return name;
}

// The library that exports the name, which becomes the inner one. Loads nothing.
static Library *find_exporter(const Import *import, Value *name) {
    const Value exported = name_in_library(import->set, *name);
    if (!exported)
        return NULL;
    *name = table_get(&import->library->exports, exported);
    Library *exporter = *name ? import->library : NULL;
    for (const Import *inner = import->library->re_exports; inner && !exporter;
         inner = inner->earlier) {
        *name = exported;
        exporter = find_exporter(inner, name);
    }
    return exporter;
}

static Value names_in_set(Value set, const Library *library) {
    check_c_stack();
    Value names = NIL;
    if (!is_modified_set(set)) {
        for (size_t i = 0; i < library->exports.capacity; i++)
            if (library->exports.entries[i].key)
                names = cons(library->exports.entries[i].key, names);
        for (const Import *inner = library->re_exports; inner; inner = inner->earlier)
            FOR_EACH (name, import_names(inner))
                names = cons(car(name), names);
        return names;
    }
    FOR_EACH (rest, names_in_set(second(set), library)) {
        Value name = car(rest);
        if (is_form(set, "prefix"))
            name = intern(format_text("%s%s", symbol_name(third(set)), symbol_name(name)));
        else if (is_form(set, "rename") && list_assq(name, cdr(cdr(set))) != FALSE)
            name = second(list_assq(name, cdr(cdr(set))));
        if (name_in_library(set, name))
            names = cons(name, names);
    }
    return names;
}

Value import_names(const Import *import) {
    return names_in_set(import->set, import->library);
}

bool import_would_load(const Import *import, Value name) {
    const Library *library = find_exporter(import, &name);
    return library && !library->environment;
}

Binding *import_find(const Import *import, Value name) {
    Library *library = find_exporter(import, &name);
    if (!library)
        return NULL;
    load_library(library);
    Binding *binding = environment_find(library->environment, name);
    if (!binding)
        raise_error_at(NOWHERE, "unbound", LIST(name), "library %s exports a name that it lacks",
                       value_text(library->name, WRITE));
    return binding;
}

static bool is_mathematics(Value name) {
    return is_form(name, "ritt") && (cdr(name) == NIL || !is_form(cdr(name), "language"));
}

Import *make_import(Value set, Location location) {
    check_c_stack();
    location = location_of(set, location);
    Import *import = NEW(Import);
    if (!is_modified_set(set)) {
        *import = (Import){.set = set, .library = find_library(set, location)};
        if (import->library->busy && !import->library->bundled)
            raise_error_at(location, "syntax", LIST(set),
                           "libraries import each other in a circle");
        has_imported_mathematics |= is_mathematics(set);
        if (loads_on_import(import->library))
            load_library(import->library);
        return import;
    }
    const bool prefix = is_form(set, "prefix"), rename = is_form(set, "rename");
    if (prefix ? list_length(set) != 3
               : !rename && !is_form(set, "only") && !is_form(set, "except"))
        malformed(location, "import set", set);
    const Import *inner = make_import(second(set), location);
    FOR_EACH (rest, cdr(cdr(set))) {
        if (rename && (list_length(car(rest)) != 2 || !is_symbol(second(car(rest)))))
            malformed(location, "import set", set);
        const Value name = rename ? car(car(rest)) : car(rest);
        if (!is_symbol(name))
            malformed(location, "import set", set);
        if (!prefix && !find_exporter(inner, &(Value){name}))
            raise_error_at(location, "unbound", LIST(name), "%s does not export this name",
                           value_text(second(set), WRITE));
    }
    *import = (Import){.set = set, .library = inner->library};
    return import;
}
