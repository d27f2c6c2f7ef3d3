// Record types (R7RS 5.5), and the procedures on them, which the bytecode loop calls directly.
#include "vm/primitive.h"

static RecordType *arg_record_type(Args args, size_t index) {
    return AS(RecordType, arg_of_type(args, index, TYPE_RECORD_TYPE, "a record type"));
}

PRIMITIVE(make_record_type, "(make-record-type name field ...)",
          "A new record type with fields of these names.") {
    for (size_t i = 0; i < args.count; i++)
        arg_symbol(args, i);
    RecordType *type = NEW(RecordType);
    *type = (RecordType){.header = {.type = TYPE_RECORD_TYPE, .length = args.count - 1},
                         .name = arg(args, 0),
                         .field_names = list_from_array(args.values + 1, args.count - 1),
                         .printer = FALSE};
    return (Value)type;
}

// The arguments are a type, a name and the indices of fields.
static Value make_record_procedure(Args args, RecordRole role, size_t arity) {
    const size_t count = args.count - 2;
    RecordProcedure *procedure = NEW_FLEXIBLE(RecordProcedure, fields, count);
    procedure->header = (Header){TYPE_RECORD_PROCEDURE, role, arity};
    procedure->type = arg_record_type(args, 0);
    procedure->name = arg_symbol(args, 1);
    for (size_t i = 0; i < count; i++)
        procedure->fields[i] = arg_below(args, i + 2, procedure->type->header.length);
    return (Value)procedure;
}

PRIMITIVE(record_constructor, "(record-constructor type name index ...)",
          "A procedure that makes a record, and stores its arguments in these fields.") {
    return make_record_procedure(args, RECORD_CONSTRUCTOR, args.count - 2);
}

PRIMITIVE(record_predicate, "(record-predicate type name)",
          "A procedure that recognizes records of the type.") {
    return make_record_procedure(args, RECORD_PREDICATE, 1);
}

PRIMITIVE(record_accessor, "(record-accessor type name index)", "A procedure that reads a field.") {
    return make_record_procedure(args, RECORD_ACCESSOR, 1);
}

PRIMITIVE(record_modifier, "(record-modifier type name index)", "A procedure that sets a field.") {
    return make_record_procedure(args, RECORD_MODIFIER, 2);
}

PRIMITIVE(is_record_of, "(record-of? object type)", "Whether the object is a record of the type.") {
    const RecordType *type = arg_record_type(args, 1);
    return boolean(has_type(arg(args, 0), TYPE_RECORD) && AS(Record, arg(args, 0))->type == type);
}

PRIMITIVE(record_ref, "(record-ref record index)", "The field at the index, from 0.") {
    const Record *record = AS(Record, arg_of_type(args, 0, TYPE_RECORD, "a record"));
    return record->fields[arg_below(args, 1, record->type->header.length)];
}

PRIMITIVE(set_record_printer, "(set-record-printer! type procedure)",
          "Print each record of the type as the string that the procedure returns for it.") {
    RecordType *type = arg_record_type(args, 0);
    type->printer = arg_procedure(args, 1);
    return UNSPECIFIED;
}

PRIMITIVE(make_structural, "(make-structural! type count)",
          "Let equal? and hashing go by the first fields of such records, which must not change.") {
    RecordType *type = arg_record_type(args, 0);
    type->compared_fields = arg_below(args, 1, (size_t)type->header.length + 1);
    return UNSPECIFIED;
}
