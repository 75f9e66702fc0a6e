#include <stdlib.h>

#include "core/models/numbered.h"
#include "text/print/exact_vector.h"
#include "text/print/print.h"

/* A JSON number if it is whole; else a string that Sage can evaluate, given phi. */
static void print_coefficient(Buffer *out, Coefficient c) {
    if (c.sine) {
        buffer_printf(out, "\"sin(%d*pi/%d)/sin(pi/%d)\"", c.sine, c.m, c.m);
    } else if (c.value.phi) {
        buffer_add(out, "\"");
        if (c.value.whole) buffer_printf(out, "%d+", c.value.whole);
        if (c.value.phi != 1) buffer_printf(out, "%d*", c.value.phi);
        buffer_add(out, "phi\"");
    } else {
        buffer_add_int(out, c.value.whole);
    }
}

static void print_vector(Buffer *out, const Coxeter *group, Root root, bool as_digits) {
    Coefficient vector[MAX_RANK];
    numbered_vector(group, root, vector);
    for (int s = 0; s < group->rank; s++) {
        char *at = buffer_reserve(out, 2);
        if (!at) return;
        *at = s ? ',' : '[';
        out->length += !as_digits;
        Coefficient c = vector[s];
        if (c.sine || c.value.phi || (unsigned)c.value.whole > 9) {
            print_coefficient(out, c);
        } else {
            out->bytes[out->length++] = (char)('0' + c.value.whole);
        }
    }
    if (!as_digits) buffer_add(out, "]");
}

static void print_ambient(Buffer *out, const Coxeter *group, Root root) {
    int doubled[MAX_AMBIENT_DIMENSION], dimension = numbered_ambient_dimension(group);
    numbered_ambient(group, root, doubled);
    for (int k = 0; k < dimension; k++) {
        buffer_add(out, k ? "," : "[");
        if (doubled[k] < 0) buffer_add(out, "-");
        buffer_add_int(out, abs(doubled[k]) / 2);
        if (doubled[k] % 2) buffer_add(out, ".5");
    }
    buffer_add(out, "]");
}

void print_root(Buffer *out, const NamedGroup *named, AnyRoot root, SetForm form) {
    if (form == SET_FORM_COORDINATES) {
        print_coordinates(out, &named->group, root);
    } else if (form == SET_FORM_AMBIENT) {
        print_ambient(out, &named->group, root_number(root));
    } else if (form == SET_FORM_VECTORS && !coxeter_numbers_roots(&named->group)) {
        print_exact_vector(out, named, root);
    } else if (form == SET_FORM_VECTORS || (form != SET_FORM_WORDS && named->digit_roots)) {
        print_vector(out, &named->group, root_number(root), form != SET_FORM_VECTORS);
    } else if (form != SET_FORM_WORDS && has_windows(named)) {
        print_pair(out, numbered_pair(&named->group, root_number(root)),
                   form == SET_FORM_LATEX ? FORM_LATEX : FORM_DEFAULT);
    } else {
        Spelled spelled;
        Status status = named->group.sets->root_word(out->work, &named->group, root, &spelled);
        if (!buffer_note(out, status)) return;
        print_word(out, named, spelled.word, form == SET_FORM_LATEX ? FORM_LATEX : FORM_WORD);
    }
}
