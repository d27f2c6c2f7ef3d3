#include "vm/environment.h"

#include "vm/library.h"

Environment *make_environment(bool is_program) {
    Environment *environment = NEW(Environment);
    environment->header.type = TYPE_ENVIRONMENT;
    environment->is_program = is_program;
    return environment;
}

void environment_import(Environment *environment, Import *import) {
    // The import wins over what came before it, in code that is already compiled too.
    for (size_t i = 0; i < environment->own.capacity; i++) {
        TableEntry *entry = &environment->own.entries[i];
        Binding *old = AS(Binding, entry->value);
        const Binding *imported = old ? import_find(import, entry->key) : NULL;
        if (imported && !old->defined)
            old->value = imported->value;
        if (imported)
            entry->value = 0;
    }
    import->earlier = environment->imports;
    environment->imports = import;
    environment->imported = (Table){0};
}

Binding *environment_find(Environment *environment, Value name) {
    Binding *binding = AS(Binding, table_get(&environment->own, name));
    if (!binding)
        binding = AS(Binding, table_get(&environment->imported, name));
    for (const Import *import = environment->imports; import && !binding;
         import = import->earlier) {
        binding = import_find(import, name);
        if (binding)
            table_set(&environment->imported, name, (Value)binding);
    }
    return binding;
}

Binding *make_global(Value name, Environment *home) {
    Binding *binding = NEW(Binding);
    binding->value = NO_VALUE;
    binding->name = name;
    binding->home = home;
    return binding;
}

Binding *environment_own(Environment *environment, Value name) {
    Binding *binding = AS(Binding, table_get(&environment->own, name));
    if (binding)
        return binding;
    binding = AS(Binding, table_get(&environment->former, name));
    if (!binding)
        binding = make_global(name, environment);
    binding->home = environment;
    Binding *imported = environment->is_program ? environment_find(environment, name) : NULL;
    if (imported && !imported->macro) {
        binding->origin = imported;
        binding->value = imported->value;
    }
    table_set(&environment->own, name, (Value)binding);
    return binding;
}
