#include "vm/tree.h"

Node *make_node(NodeKind kind, Location location, size_t count) {
    Node *node = NEW_FLEXIBLE(Node, parts, count);
    *node = (Node){kind, .location = location, .constant = FALSE, .name = FALSE, .count = count};
    return node;
}

Node *make_constant(Value constant) {
    Node *node = make_node(NODE_CONSTANT, NOWHERE, 0);
    node->constant = constant;
    return node;
}

bool refers_to(const Node *node, const Variable *variable) {
    check_c_stack();
    for (size_t i = 0; i < node->count; i++)
        if (refers_to(node->parts[i], variable))
            return true;
    return node->variable && original(node->variable) == variable;
}

static size_t count_tail_calls(const Node *node, const Variable *variable, size_t arity) {
    check_c_stack();
    switch (node->kind) {
    case NODE_CALL:
        return node->parts[0]->kind == NODE_LOCAL && node->parts[0]->variable == variable &&
               node->count == arity + 1;
    case NODE_IF:
        return count_tail_calls(node->parts[1], variable, arity) +
               count_tail_calls(node->parts[2], variable, arity);
    case NODE_LOOP:
        return count_tail_calls(node->parts[0]->parts[0], variable, arity) +
               count_tail_calls(node->parts[1], variable, arity);
    case NODE_AND:
    case NODE_OR:
    case NODE_SEQUENCE:
    case NODE_LET:
    case NODE_RECEIVE:
    case NODE_LETREC: return count_tail_calls(last_part(node), variable, arity);
    default: return 0;
    }
}

Node *recognize_loop(Node *letrec) {
    const Node *lambda = letrec->parts[0];
    const Variable *variable = letrec->variable_count == 1 ? letrec->variables[0] : NULL;
    if (!variable || is_boxed(variable) || lambda->kind != NODE_LAMBDA || lambda->has_rest)
        return letrec;
    const size_t arity = lambda->variable_count;
    if (variable->references == count_tail_calls(lambda->parts[0], variable, arity) +
                                    count_tail_calls(letrec->parts[1], variable, arity))
        letrec->kind = NODE_LOOP;
    return letrec;
}
