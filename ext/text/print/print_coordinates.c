/* Printing a root's coefficients as numbers to compute with. */
#include <float.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/models/exact_vectors.h"
#include "core/models/numbered.h"
#include "text/print/print.h"

/* With just enough digits to be read back, and a point whatever the locale has. JSON has no
 * infinity, but SQLite reads a number that is too large as one. */
static void print_positive_real(Buffer *out, double value) {
    char text[40] = "9e999";
    for (int digits = DBL_DIG; value <= DBL_MAX && digits <= DBL_DIG + 2; digits++) {
        (void)snprintf(text, sizeof text, "%.*g", digits, value);
        if (strtod(text, NULL) == value) break;
    }
    size_t whole = strspn(text, "0123456789"), point = strcspn(text + whole, "0123456789e");
    buffer_add_bytes(out, text, whole);
    if (point) buffer_add(out, ".");
    buffer_add(out, text + whole + point);
}

static Status print_numbered_coordinates(Buffer *out, const Coxeter *group, Root root) {
    Coefficient vector[MAX_RANK];
    numbered_vector(group, root, vector);
    for (int s = 0; s < group->rank; s++) {
        double value;
        if (s) buffer_add(out, ",");
        if (vector[s].sine || vector[s].value.phi) {
            TRY(coefficient_nearest(out->work, vector[s], &value));
            print_positive_real(out, value);
        } else {
            buffer_add_int(out, vector[s].value.whole);
        }
    }
    return COX_OK;
}

static Status print_exact_coordinates(Buffer *out, const Coxeter *group, AnyRoot root) {
    ExactVector *vector;
    TRY(exact_vector_of_root(out->work, group, root, &vector));
    for (int s = 0; s < group->rank; s++) {
        double value;
        if (s) buffer_add(out, ",");
        if (exact_vector_is_small(vector, s)) {
            print_natural(out, exact_vector_term(vector, s, 0, 1).size);
        } else {
            TRY(exact_vector_nearest(vector, s, &value));
            print_positive_real(out, value);
        }
    }
    return COX_OK;
}

void print_coordinates(Buffer *out, const Coxeter *group, AnyRoot root) {
    buffer_add(out, "[");
    buffer_note(out, coxeter_numbers_roots(group)
                         ? print_numbered_coordinates(out, group, root_number(root))
                         : print_exact_coordinates(out, group, root));
    buffer_add(out, "]");
}
