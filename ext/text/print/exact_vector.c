#include "text/print/exact_vector.h"

#include "core/models/exact_vectors.h"
#include "text/print/print.h"

/* With the angle in lowest terms. */
static void print_cosine(Buffer *out, int j, int order) {
    int common = (int)common_divisor(order, j);
    if (j == common) {
        buffer_printf(out, "cos(pi/%d)", order / common);
    } else {
        buffer_printf(out, "cos(%d*pi/%d)", j / common, order / common);
    }
}

static void print_term(Buffer *out, Integer factor, int j, int order, bool first) {
    if (factor.sign < 0 || !first) buffer_add(out, factor.sign < 0 ? "-" : "+");
    if (!j || factor.size.count > 1 || factor.size.limbs[0] != 1) {
        print_natural(out, factor.size);
        if (j) buffer_add(out, "*");
    }
    if (j && order == 5) {
        buffer_add(out, "phi");
    } else if (j) {
        print_cosine(out, j, order);
    }
}

/* A JSON number if it is whole and SQLite can hold it; else a string that Sage can evaluate. */
static void print_number(Buffer *out, ExactVector *vector, int s) {
    const char *quote = exact_vector_is_small(vector, s) ? "" : "\"";
    int terms = 0;
    buffer_add(out, quote);
    for (int j = 0; (j = exact_vector_next_term(vector, s, j)) < vector->degree; j++) {
        Integer factor = exact_vector_term(vector, s, j, j && vector->order != 5 ? 2 : 1);
        if (!buffer_goes_on(out, 1 + (size_t)factor.size.count * factor.size.count)) return;
        print_term(out, factor, j, vector->order, terms++ == 0);
    }
    buffer_add(out, terms ? quote : "0");
}

void print_exact_vector(Buffer *out, const NamedGroup *named, AnyRoot root) {
    ExactVector *vector;
    if (!buffer_note(out, exact_vector_of_root(out->work, &named->group, root, &vector))) return;
    for (int s = 0; s < named->group.rank; s++) {
        buffer_add(out, s ? "," : "[");
        print_number(out, vector, s);
    }
    buffer_add(out, "]");
}
