/* Putting a group together from its factors and its numbering. */
#include <string.h>

#include "text/names/read_group.h"

#include <stdio.h>

#include "core/diagrams/numbering.h"
#include "core/models/choice/choice.h"
#include "text/names/factor.h"
#include "text/names/sage_rows.h"
#include "text/print/print.h"
#include "text/print/root_labels.h"

typedef struct {
    int count, rank;
    NameFactor factors[MAX_WORD_RANK];
    Numbering numbering;
    bool general;
    bool from_zero, states_first; /* by :from0, and by any suffix that settles where it starts */
} Name;

static Status refuse_product(Reader *reader) {
    return REFUSE(reader, "its rank or number of factors is over the limit of %d for a product",
                  MAX_WORD_RANK);
}

static int factor_rank(const NameFactor *factor) {
    return factor->matrix.bonds ? factor->matrix.rank : component_size(factor->named);
}

static bool is_classical(const NameFactor *factor) {
    return !factor->matrix.bonds && factor->named.shape == SHAPE_FINITE &&
           type_is_classical(factor->named.type);
}

static Status read_factor(Reader *reader, Scanner *scanner, Name *name) {
    NameFactor factor = {0};
    int power;
    TRY((looks_like_matrix(*scanner) ? read_matrix : read_type)(reader, scanner, &factor));
    if (!is_classical(&factor) && factor_rank(&factor) > MAX_WORD_RANK) {
        return REFUSE(reader, "its rank is over the limit of %d for an infinite group",
                      MAX_WORD_RANK);
    }
    TRY(scan_exponent(reader, scanner, &power));
    if (power < 1) return REFUSE(reader, "the power of a factor is at least 1");
    if (power > MAX_WORD_RANK - name->count) return refuse_product(reader);
    name->rank += power * factor_rank(&factor);
    while (power--) name->factors[name->count++] = factor;
    return COX_OK;
}

/* Magma writes A2 B3, and LiE A2B3. But s1s2 is an element in the place of a group. */
static bool scan_between_factors(Scanner *scanner) {
    if (scan_accept(scanner, 'x') || scan_accept(scanner, '*') || scan_accept(scanner, '+'))
        return true;
    return scan_peek(scanner) >= 'a' && scan_peek(scanner) <= 'i';
}

static const struct {
    const char *suffix;
    Numbering numbering;
} numberings[] = {
    /* The first for each numbering is its name. */
    {"bourbaki", NUMBERING_BOURBAKI}, {"sage", NUMBERING_BOURBAKI},
    {"oscar", NUMBERING_BOURBAKI},    {"chevie", NUMBERING_CHEVIE},
    {"coxeter3", NUMBERING_COXETER3}, {"gap", NUMBERING_GAP},
    {"magma", NUMBERING_MAGMA},
};

enum { NUMBERING_SUFFIXES = sizeof numberings / sizeof *numberings };

static Status refuse_suffix(Reader *reader) {
    reader_set_cause(reader, "the numberings are");
    for (int k = 0; k < NUMBERING_SUFFIXES; k++) {
        const char *joint = k == 0 ? "" : k + 1 < NUMBERING_SUFFIXES ? "," : " and";
        reader_add_cause(reader, "%s :%s", joint, numberings[k].suffix);
    }
    reader_add_cause(reader, ", or for a matrix :from0 and :from1; :general may come last");
    return COX_INVALID;
}

static bool names_affine_type(const Name *name) {
    for (const NameFactor *factor = name->factors; factor < name->factors + name->count; factor++) {
        if (!factor->matrix.bonds && factor->named.shape == SHAPE_AFFINE) return true;
    }
    return false;
}

static bool is_made_of_matrices(const Name *name) {
    for (int f = 0; f < name->count; f++) {
        if (!name->factors[f].matrix.bonds) return false;
    }
    return true;
}

/* Passes the suffix of a numbering, if one is next. */
static Status read_numbering(Reader *reader, Scanner *scanner, Name *name, bool *found) {
    name->from_zero = scan_accept_word(scanner, "from0");
    *found = name->states_first = name->from_zero || scan_accept_word(scanner, "from1");
    if (*found && !is_made_of_matrices(name))
        return REFUSE(reader, "only a matrix takes :from0 or :from1 (coxeter_info gives a type's)");
    for (int k = 0; k < NUMBERING_SUFFIXES && !*found; k++) {
        if (!scan_accept_word(scanner, numberings[k].suffix)) continue;
        bool is_oscar = !strcmp(numberings[k].suffix, "oscar");
        if (is_oscar && names_affine_type(name)) {
            return REFUSE(reader, "OSCAR has no s0, so :oscar is no numbering of an affine type "
                                  "(give the Cartan matrix)");
        }
        name->numbering = numberings[k].numbering;
        name->states_first = is_oscar || name->numbering != NUMBERING_BOURBAKI;
        *found = true;
    }
    return COX_OK;
}

static Status read_suffixes(Reader *reader, Scanner scanner, Name *name) {
    bool windows = name->count == 1 && is_classical(name->factors);
    name->numbering = windows && !scan_peek(&scanner) ? NUMBERING_WINDOWS : NUMBERING_BOURBAKI;
    if (!scan_peek(&scanner)) return COX_OK;
    if (!scan_accept(&scanner, ':')) {
        return scan_refuse(reader, scanner, "'x' between factors, or ':' before a numbering,");
    }
    bool numbered;
    TRY(read_numbering(reader, &scanner, name, &numbered));
    if (numbered && !scan_peek(&scanner)) return COX_OK;
    if (numbered && !scan_accept(&scanner, ':')) return refuse_suffix(reader);
    name->general = scan_is(scanner, "general");
    return name->general ? COX_OK : refuse_suffix(reader);
}

static bool has_digit_words(Numbering numbering) {
    return numbering == NUMBERING_CHEVIE || numbering == NUMBERING_COXETER3;
}

static bool is_numbered_as_bourbaki(const Name *name) {
    for (const NameFactor *factor = name->factors; factor < name->factors + name->count; factor++) {
        for (int s = 0; s < factor_rank(factor) && !factor->matrix.bonds; s++) {
            if (numbering_place(name->numbering, factor->named, s) !=
                numbering_place(NUMBERING_BOURBAKI, factor->named, s)) {
                return false;
            }
        }
    }
    return true;
}

/* A numbering that changes nothing is no part of the name. */
static Status settle_numbering(Reader *reader, Name *name) {
    for (int f = 0; f < name->count && name->numbering == NUMBERING_GAP; f++) {
        Component named = name->factors[f].named;
        if (!name->factors[f].matrix.bonds &&
            (named.shape != SHAPE_FINITE || named.type.family == 'H')) {
            return REFUSE(reader, "GAP's root systems are those of finite Weyl groups (for its "
                                  "CHEVIE package, use :chevie)");
        }
    }
    if (!has_digit_words(name->numbering) && is_numbered_as_bourbaki(name))
        name->numbering = NUMBERING_BOURBAKI;
    return COX_OK;
}

/* Narrows "Weyl Group of type ['B', 3] (as a matrix group ...)" to the type. */
static bool unwrap_sage_group(Scanner *scanner) {
    if (!scan_accept_word(scanner, "weyl group of type") &&
        !scan_accept_word(scanner, "coxeter type of")) {
        return false;
    }
    Scanner rest = *scanner;
    while (scan_peek(&rest) && *rest.at != '(') rest.at++;
    const char *end = rest.at;
    if (scan_unwrap(&rest, "(") && scan_accept_word(&rest, "as a")) scanner->end = end;
    return true;
}

static Status read_factors(Reader *reader, Text text, Name *name, Scanner *scanner, bool *sages) {
    bool is_graph;
    TRY(read_graph(reader, text, name->factors, scanner, &is_graph));
    if (is_graph) {
        name->rank = name->factors[name->count++].matrix.rank;
        return COX_OK;
    }
    TRY(scanner_open(reader, text, scanner));
    if (scan_is(*scanner, "[]")) TRY(scanner_open(reader, (Text){"A0", 2}, scanner));
    scan_unquote(scanner);
    *sages = unwrap_sage_group(scanner);
    Scanner inside = *scanner;
    if (scan_accept(&inside, 'w') && scan_unwrap(&inside, "(")) *scanner = inside;
    do {
        TRY(read_factor(reader, scanner, name));
    } while (scan_between_factors(scanner));
    return COX_OK;
}

static Status read_name(Reader *reader, Text text, Name *name) {
    Scanner scanner;
    bool sages = false;
    TRY(read_factors(reader, text, name, &scanner, &sages));
    TRY(read_suffixes(reader, scanner, name));
    if (sages && name->numbering == NUMBERING_WINDOWS) name->numbering = NUMBERING_BOURBAKI;
    if (name->numbering == NUMBERING_WINDOWS) return COX_OK;
    if (name->rank <= MAX_WORD_RANK) return settle_numbering(reader, name);
    return REFUSE(reader, "its rank is over the limit of %d for a product or another numbering",
                  MAX_WORD_RANK);
}

/* Writes the factor's block of the matrix, which starts at generator `first`. */
static void draw_factor(const NameFactor *factor, Numbering numbering, int first, int rank,
                        int16_t *bonds) {
    bool given = factor->matrix.bonds;
    for (int s = 0; s < factor_rank(factor); s++) {
        for (int t = 0; t < factor_rank(factor); t++) {
            int row = first + (given ? s : numbering_place(numbering, factor->named, s));
            int column = first + (given ? t : numbering_place(numbering, factor->named, t));
            bonds[row * rank + column] = (int16_t)(given ? diagram_bond(factor->matrix, s, t)
                                                         : component_bond(factor->named, s, t));
        }
    }
}

static Status assemble_diagram(Work *memory, const Name *name, Diagram *diagram) {
    int rank = name->rank;
    int16_t *bonds = TRY_ALLOC(memory, (size_t)rank * rank, sizeof *bonds);
    for (int k = 0; k < rank * rank; k++) bonds[k] = 2;
    for (int f = 0, first = 0; f < name->count; first += factor_rank(&name->factors[f++]))
        draw_factor(&name->factors[f], name->numbering, first, rank, bonds);
    *diagram = (Diagram){rank, bonds};
    return COX_OK;
}

/* Series such as E and U start with finite and affine groups, so they are classified afresh. */
static void append_factor(const NameFactor *factor, Numbering numbering, Components *components) {
    if (!factor->matrix.bonds && factor->named.shape != SHAPE_INDEFINITE) {
        components_append_named(components, factor->named, numbering);
        return;
    }
    int16_t bonds[MAX_WORD_RANK * MAX_WORD_RANK];
    draw_factor(factor, numbering, 0, factor_rank(factor), bonds);
    components_append_diagram(components, (Diagram){factor_rank(factor), bonds});
}

static Status find_components(Reader *reader, Work *memory, const Name *name, NamedGroup *named) {
    Components *components = TRY_ALLOC(memory, 1, sizeof *components);
    named->group.components = components;
    for (const NameFactor *factor = name->factors; factor < name->factors + name->count; factor++) {
        int most = factor->matrix.bonds ? factor->matrix.rank : 1;
        if (components->count + most > MAX_WORD_RANK) return refuse_product(reader);
        append_factor(factor, name->numbering, components);
    }
    return COX_OK;
}

static void print_name(Buffer *out, const Name *name) {
    for (int f = 0; f < name->count; f++) {
        if (f) buffer_add(out, "x");
        if (name->factors[f].matrix.bonds) {
            print_matrix(out, name->factors[f].matrix);
        } else {
            print_component(out, name->factors[f].named);
        }
    }
    bool might_have_windows = name->count == 1 && is_classical(name->factors) && !name->general;
    if (name->numbering != NUMBERING_WINDOWS &&
        (name->numbering != NUMBERING_BOURBAKI || might_have_windows)) {
        int k = 0;
        while (numberings[k].numbering != name->numbering) k++;
        buffer_printf(out, ":%s", numberings[k].suffix);
    }
    if (name->from_zero) buffer_add(out, ":from0");
    if (name->general) buffer_add(out, ":general");
}

static Status store_name(Work *scratch, Work *memory, const Name *name, NamedGroup *named) {
    Buffer out;
    buffer_init(&out, scratch);
    print_name(&out, name);
    TRY(out.status);
    named->name = TRY_GROW(memory, out.bytes, out.length, out.length + 1, 1);
    int shown = SHORT_NAME_BYTES - 4;
    (void)snprintf(named->short_name, SHORT_NAME_BYTES, "%.*s%s", shown, named->name,
                   out.length > (size_t)shown ? "..." : "");
    return COX_OK;
}

static void choose_spellings(const Name *name, NamedGroup *named) {
    Component only = name->factors[0].named;
    bool single = name->count == 1 && !name->factors[0].matrix.bonds;
    bool signed_windows = name->numbering == NUMBERING_WINDOWS && type_is_signed(only.type);
    bool from_s0 = single && only.shape == SHAPE_AFFINE && name->numbering == NUMBERING_BOURBAKI;
    named->first_label = !signed_windows && !from_s0 && !name->from_zero;
    named->affine_windows = from_s0 && only.type.family == 'A';
    named->signed_affine_windows = from_s0 && type_is_signed(only.type);
    named->is_matrix = is_made_of_matrices(name);
    const NameFactor *first = name->factors;
    named->sage_rows =
        name->count == 1 && first->in_rows && !name->states_first &&
        sage_may_count_from_zero(first->matrix, named->group.components, first->is_cartan);
    named->digit_roots =
        single && only.shape == SHAPE_FINITE && only.type.family == 'E' && !name->general;
    named->digit_words = has_digit_words(name->numbering);
    named->chevie = name->numbering == NUMBERING_CHEVIE;
    named->sage_name = signed_windows && name->factors[0].listed;
    for (int f = 0; f < name->count; f++) {
        if (name->factors[f].vector_doubt) named->vector_doubt = name->factors[f].vector_doubt;
    }
}

static Status build_group(Reader *reader, Work *memory, const Name *name, NamedGroup *named) {
    bool windows = name->numbering == NUMBERING_WINDOWS;
    Diagram diagram = {0};
    if (!windows) TRY(assemble_diagram(memory, name, &diagram));
    Holding holding = name->general ? HOLD_AS_GENERAL : windows ? HOLD_WITH_WINDOWS : HOLD_AS_FITS;
    Status status = coxeter_build(memory, named->group.components, diagram, holding, &named->group);
    if (status != COX_INVALID) return status;
    return REFUSE(reader,
                  "exact arithmetic with all its bonds needs a number field whose degree is "
                  "over the limit of %d",
                  MAX_FIELD_DEGREE);
}

Status read_group(Reader *reader, Text text, BuiltGroups *built, Work *memory, NamedGroup *named) {
    Name name = {0};
    *named = (NamedGroup){0};
    TRY(read_name(reader, text, &name));
    TRY(find_components(reader, memory, &name, named));
    name.general &= coxeter_is_finite(&named->group);
    TRY(store_name(reader->work, memory, &name, named));
    choose_spellings(&name, named);
    const Coxeter *shared = built ? built->find(built, named->name) : NULL;
    if (shared) {
        named->group = *shared;
    } else {
        TRY(build_group(reader, memory, &name, named));
    }
    return root_labels_build(reader->work, memory, named);
}
