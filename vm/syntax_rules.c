// Pattern macros. A match is an association list from each pattern variable to (depth . form),
// where a form of depth n is a list of forms of depth n - 1.
#include "vm/syntax.h"

typedef struct {
    const Macro *macro;
    Syntax use;
    Value renamings;
} Rewrite;

static SAVED Value underscore, three_dots;

static Value base_symbol(Value identifier) {
    while (has_type(identifier, TYPE_ALIAS))
        identifier = AS(Alias, identifier)->name;
    return identifier;
}

static bool is_ellipsis(const Macro *macro, Value form) {
    return (macro->ellipsis ? form == macro->ellipsis : base_symbol(form) == three_dots) &&
           !list_contains(macro->literals, form);
}

static bool is_repeated(const Macro *macro, Value list) {
    return is_pair(cdr(list)) && is_ellipsis(macro, second(list));
}

static Value vector_items(Value vector) {
    return list_from_array(AS(Vector, vector)->items, length_of(vector));
}

// Adds each variable of the pattern, with its depth and an empty list.
static Value pattern_variables(const Macro *macro, Value pattern, intptr_t depth, Value found) {
    check_c_stack();
    if (has_type(pattern, TYPE_VECTOR))
        pattern = vector_items(pattern);
    for (; is_pair(pattern); pattern = cdr(pattern))
        found = pattern_variables(macro, car(pattern), depth + is_repeated(macro, pattern), found);
    if (is_identifier(pattern) && !is_ellipsis(macro, pattern) &&
        base_symbol(pattern) != underscore && !list_contains(macro->literals, pattern))
        return cons(cons(pattern, cons(fixnum(depth), NIL)), found);
    return found;
}

static intptr_t count_pairs(Value list) {
    intptr_t count = list_length(list);
    if (count == DOTTED_LIST)
        for (count = 0; is_pair(list); list = cdr(list))
            count++;
    return count;
}

static bool match(const Rewrite *rewrite, Value pattern, Value form, Value *found);

// Matches the first `count` items of *form, and advances it past them.
static bool match_repeated(const Rewrite *rewrite, Value pattern, Value *form, intptr_t count,
                           Value *found) {
    const Value variables = pattern_variables(rewrite->macro, pattern, 1, NIL);
    for (; count > 0; count--, *form = cdr(*form)) {
        Value one = NIL;
        if (!match(rewrite, pattern, car(*form), &one))
            return false;
        FOR_EACH (variable, variables) {
            Pair *entry = as_pair(cdr(car(variable)));
            entry->cdr = cons(cdr(cdr(list_assq(car(car(variable)), one))), entry->cdr);
        }
    }
    FOR_EACH (variable, variables) {
        Pair *entry = as_pair(cdr(car(variable)));
        entry->cdr = list_reverse(entry->cdr);
        *found = cons(car(variable), *found);
    }
    return count == 0;
}

static bool match(const Rewrite *rewrite, Value pattern, Value form, Value *found) {
    const Macro *macro = rewrite->macro;
    check_c_stack();
    for (; is_pair(pattern); pattern = cdr(pattern)) {
        if (is_repeated(macro, pattern)) {
            const intptr_t count = count_pairs(form) - count_pairs(cdr(cdr(pattern)));
            if (!match_repeated(rewrite, car(pattern), &form, count, found))
                return false;
            pattern = cdr(pattern);
        } else if (is_pair(form) && match(rewrite, car(pattern), car(form), found)) {
            form = cdr(form);
        } else {
            return false;
        }
    }
    if (has_type(pattern, TYPE_VECTOR))
        return has_type(form, TYPE_VECTOR) &&
               match(rewrite, vector_items(pattern), vector_items(form), found);
    if (!is_identifier(pattern))
        return pattern == form || is_equal(pattern, form);
    if (list_contains(macro->literals, pattern))
        return is_identifier(form) &&
               means_the_same(pattern, macro->scope, form, rewrite->use.scope);
    if (base_symbol(pattern) != underscore)
        *found = cons(cons(pattern, cons(fixnum(0), form)), *found);
    return true;
}

static Value repeating_variables(const Macro *macro, Value template, intptr_t inner, Value found,
                                 Value chosen);

// In ((key value) ...) ..., where only value is two deep, key goes with the outer ellipsis.
static Value repeating_within(const Macro *macro, Value template, intptr_t inner, Value found,
                              Value chosen) {
    if (inner > 0 && repeating_variables(macro, template, inner, found, NIL) == NIL)
        return chosen;
    return repeating_variables(macro, template, 0, found, chosen);
}

// Adds a copy of the entry of each variable in the template that is deeper than the ellipses
// between it and the one that is being expanded.
static Value repeating_variables(const Macro *macro, Value template, intptr_t inner, Value found,
                                 Value chosen) {
    check_c_stack();
    if (has_type(template, TYPE_VECTOR))
        template = vector_items(template);
    for (; is_pair(template); template = cdr(template)) {
        intptr_t depth = inner;
        for (Value rest = template; is_repeated(macro, rest); rest = cdr(rest))
            depth++;
        chosen = (depth > inner ? repeating_within : repeating_variables)(macro, car(template),
                                                                          depth, found, chosen);
    }
    const Value entry = is_identifier(template) ? list_assq(template, found) : FALSE;
    if (entry == FALSE || fixnum_value(second(entry)) <= inner ||
        list_assq(template, chosen) != FALSE)
        return chosen;
    return cons(cons(template, cons(second(entry), cdr(cdr(entry)))), chosen);
}

static Value instantiate(Rewrite *rewrite, Value template, Value found, bool escaped);

static void instantiate_repeated(Rewrite *rewrite, Value template, intptr_t ellipses, Value found,
                                 ListBuilder *result) {
    if (ellipses == 0) {
        list_add(result, instantiate(rewrite, template, found, false));
        return;
    }
    const Value variables = repeating_within(rewrite->macro, template, ellipses - 1, found, NIL);
    if (variables == NIL)
        syntax_error(subform(rewrite->use, template),
                     "nothing repeats before this template's ellipsis");
    const intptr_t count = list_length(cdr(cdr(car(variables))));
    FOR_EACH (variable, cdr(variables))
        if (list_length(cdr(cdr(car(variable)))) != count)
            syntax_error(rewrite->use, "parts that repeat together differ in number");
    for (intptr_t i = 0; i < count; i++) {
        Value step = found;
        FOR_EACH (variable, variables) {
            Pair *entry = as_pair(cdr(car(variable)));
            const Value item = cons(fixnum(fixnum_value(entry->car) - 1), car(entry->cdr));
            step = cons(cons(car(car(variable)), item), step);
            entry->cdr = cdr(entry->cdr);
        }
        instantiate_repeated(rewrite, template, ellipses - 1, step, result);
    }
}

static Value instantiate(Rewrite *rewrite, Value template, Value found, bool escaped) {
    const Macro *macro = rewrite->macro;
    check_c_stack();
    if (is_identifier(template)) {
        const Value entry = list_assq(template, found);
        if (entry == FALSE)
            return rename_identifier(template, macro->scope, &rewrite->renamings);
        if (second(entry) != fixnum(0))
            syntax_error(subform(rewrite->use, template),
                         "this pattern variable lacks an ellipsis");
        return cdr(cdr(entry));
    }
    if (has_type(template, TYPE_VECTOR))
        return vector_from_list(instantiate(rewrite, vector_items(template), found, escaped));
    if (!is_pair(template))
        return template;
    if (!escaped && is_ellipsis(macro, car(template)) && is_pair(cdr(template)))
        return instantiate(rewrite, second(template), found, true);
    ListBuilder result = EMPTY_LIST;
    for (; is_pair(template); template = cdr(template)) {
        const Value item = car(template);
        intptr_t ellipses = 0;
        for (; !escaped && is_repeated(macro, template); template = cdr(template))
            ellipses++;
        if (ellipses > 0)
            instantiate_repeated(rewrite, item, ellipses, found, &result);
        else
            list_add(&result, instantiate(rewrite, item, found, escaped));
    }
    return list_finish(&result, instantiate(rewrite, template, found, escaped));
}

Value apply_syntax_rules(const Macro *macro, Syntax use) {
    Rewrite rewrite = {macro, use, NIL};
    FOR_EACH (rule, macro->rules) {
        Value found = NIL;
        if (match(&rewrite, cdr(car(car(rule))), cdr(use.form), &found))
            return instantiate(&rewrite, second(car(rule)), found, false);
    }
    syntax_error(use, format_text("malformed %s", symbol_name(base_symbol(car(use.form)))));
}

// Whether the form has no cycle and, if it is a pattern, has its ellipses in order.
static bool is_well_formed(const Macro *macro, Value form, bool is_pattern) {
    check_c_stack();
    if (has_type(form, TYPE_VECTOR))
        form = vector_items(form);
    if (list_length(form) == CIRCULAR_LIST)
        return false;
    for (bool repeated = false; is_pair(form); form = cdr(form)) {
        if (!is_well_formed(macro, car(form), is_pattern))
            return false;
        if (is_pattern && !repeated && is_repeated(macro, form)) {
            repeated = true;
            form = cdr(form);
        }
    }
    return has_type(form, TYPE_VECTOR) ? is_well_formed(macro, form, is_pattern)
                                       : !is_pattern || !is_ellipsis(macro, form);
}

Macro *make_syntax_rules(Syntax specification) {
    if (!underscore) {
        underscore = intern("_");
        three_dots = intern("...");
    }
    Macro *macro = NEW(Macro);
    Value rest = cdr(specification.form);
    if (is_pair(rest) && is_identifier(car(rest))) {
        macro->ellipsis = car(rest);
        rest = cdr(rest);
    }
    if (list_length(rest) < 1 || list_length(car(rest)) < 0)
        syntax_error(specification, "malformed syntax-rules");
    macro->literals = car(rest);
    macro->rules = cdr(rest);
    macro->scope = specification.scope;
    FOR_EACH (rules, macro->rules) {
        const Value rule = car(rules);
        if (list_length(rule) != 2 || !is_pair(car(rule)) ||
            !is_well_formed(macro, cdr(car(rule)), true) ||
            !is_well_formed(macro, second(rule), false))
            syntax_error(subform(specification, rule), "malformed syntax rule");
        FOR_EACH (variable, pattern_variables(macro, cdr(car(rule)), 0, NIL))
            if (list_assq(car(car(variable)), cdr(variable)) != FALSE)
                syntax_error(subform(specification, car(rule)), "a pattern variable occurs twice");
    }
    return macro;
}
