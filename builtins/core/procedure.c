// Parameters (R7RS 4.2.6) and case-lambda (4.2.9), which the bytecode loop calls directly.
#include "vm/port.h"
#include "vm/primitive.h"

static Parameter *arg_parameter(Args args, size_t index) {
    return AS(Parameter, arg_of_type(args, index, TYPE_PARAMETER, "a parameter"));
}

PRIMITIVE(new_parameter, "(new-parameter value converter)",
          "A parameter with a value that is already converted. The converter may be #f.") {
    return make_parameter(arg(args, 0), arg(args, 1));
}

PRIMITIVE(parameter_converter, "(parameter-converter parameter)", "Its converter, or #f.") {
    return arg_parameter(args, 0)->converter;
}

PRIMITIVE(swap_parameter, "(swap-parameter! parameter value)",
          "Give the parameter this value, and return the one it had.") {
    Parameter *parameter = arg_parameter(args, 0);
    const Value object = (Value)parameter, old = parameter->value, value = arg(args, 1);
    // The interpreter itself uses the current ports, and does not check them.
    if (object == current_input || object == current_output || object == current_error) {
        const unsigned direction = object == current_input ? PORT_INPUT : PORT_OUTPUT;
        if (!has_type(value, TYPE_PORT) || !(AS(Port, value)->header.flags & direction))
            wrong_argument(args, 1, direction == PORT_INPUT ? "an input port" : "an output port");
    }
    parameter->value = value;
    return old;
}

PRIMITIVE(make_case_lambda, "(make-case-lambda clause ...)",
          "A procedure that calls the first clause that accepts its number of arguments.") {
    Vector *clauses = AS(Vector, make_vector(args.count, FALSE));
    for (size_t i = 0; i < args.count; i++)
        clauses->items[i] = arg_of_type(args, i, TYPE_CLOSURE, "the value of a lambda expression");
    clauses->header.type = TYPE_CASE_LAMBDA;
    return (Value)clauses;
}
