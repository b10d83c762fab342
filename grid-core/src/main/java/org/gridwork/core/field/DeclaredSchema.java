package org.gridwork.core.field;

import java.util.List;
import java.util.stream.Collectors;

/** A schema that is a fixed list of fields. */
record DeclaredSchema(List<Field> fields) implements Schema {

    @Override
    public void require(FieldPath path) {
        List<Step> steps = path.stepsFor(null);
        if (steps.isEmpty() || has(path.toString())) {
            return;
        }
        // What lies behind the first name depends on the values, which are not known here.
        if (!has(steps.get(0).name())) {
            throw unknown(steps.get(0).name(), "the rows", fields);
        }
    }

    private boolean has(String name) {
        return fields.stream().anyMatch(field -> field.name().equalsIgnoreCase(name));
    }

    static IllegalArgumentException unknown(String name, String owner, List<Field> valid) {
        return new IllegalArgumentException("no field '" + name + "' in " + owner + ". Valid fields: "
                + (valid.isEmpty() ? "none" : valid.stream().map(Field::name).collect(Collectors.joining(", "))));
    }
}
