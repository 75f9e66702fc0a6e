/* Lewis, McCammond, Petersen and Schwer, "Computing reflection length in an affine Coxeter group",
 * arXiv:1710.06920. Let w be a linear map, which moves points within a space U, followed by a
 * translation. Its reflection length is dim U + 2d, where d is the fewest roots that span, together
 * with U, a space that holds the translation.
 *
 * The space that w moves is dual to that of the roots. So its vectors are held as linear forms on
 * the roots, and modulo U as forms on the vectors that the linear map fixes.
 *
 * Finding d does not depend on the length, but it can be exponential in the dimension that is left:
 * in type A it includes the problem of a subset with sum 0. */
#include "core/reflections/affine_length.h"

#include <stdlib.h>
#include <string.h>

#include "core/affine/roots.h"
#include "core/base/keyset.h"
#include "core/base/natural.h"
#include "core/finite/groups/vector.h"

/* The coordinates of a line: without a common factor, and with the first that is not 0 positive.
 * They stay far below this limit, which keeps the arithmetic from overflowing. */
typedef int64_t LineEntry;
enum { MAX_LINE_ENTRY = 1 << 28 };

static Status line_normalize(LineEntry *line, int size, bool *is_zero) {
    LineEntry common = 0, sign = 0;
    for (int k = 0; k < size && common != 1; k++) {
        if (!sign) sign = (line[k] > 0) - (line[k] < 0);
        common = common_divisor(common, llabs(line[k]));
    }
    *is_zero = !common;
    for (int k = 0; k < size && common; k++) {
        line[k] = sign * (common == 1 ? line[k] : line[k] / common);
        if (llabs(line[k]) > MAX_LINE_ENTRY) return COX_UNDECIDED;
    }
    return COX_OK;
}

/* The image of a line modulo another, whose coordinate `pivot` is not 0 and is dropped. */
static Status line_project(const LineEntry *line, const LineEntry *by, int pivot, int size,
                           LineEntry *image, bool *is_zero) {
    for (int k = 0; k < size - 1; k++) {
        int from = k + (k >= pivot);
        image[k] = by[pivot] * line[from] - line[pivot] * by[from];
    }
    return line_normalize(image, size - 1, is_zero);
}

/* The lines of the roots, in a quotient space. */
typedef struct {
    int size; /* its dimension */
    KeySet lines;
    bool *tried; /* by line: every space that holds it has been tried */
    LineEntry *target;
} LineSpace;

static Status line_space_start(Work *work, int size, int most_lines, LineSpace *space) {
    *space = (LineSpace){size, keyset_empty((ptrdiff_t)(size * sizeof(LineEntry))),
                         work_alloc(work, most_lines, sizeof(bool)),
                         work_alloc(work, size, sizeof(LineEntry))};
    return space->tried && space->target ? COX_OK : work_failure(work);
}

static Status line_space_project(Work *work, const LineSpace *space, const LineEntry *by, int pivot,
                                 LineSpace *next) {
    LineEntry image[MAX_WORD_RANK];
    TRY(line_space_start(work, space->size - 1, space->lines.count, next));
    TRY(keyset_reserve(work, &next->lines, space->lines.count));
    for (int k = 0, number; k < space->lines.count; k++) {
        bool is_zero;
        TRY(line_project(keyset_key(&space->lines, k), by, pivot, space->size, image, &is_zero));
        if (is_zero) continue;
        TRY(keyset_number(work, &next->lines, image, &number));
        next->tried[number] |= space->tried[k];
    }
    return work_spend(work, 8 * (size_t)space->size * space->lines.count);
}

/* A coordinate in which the target is not 0, so that one of the lines taken must not be. The best
 * leaves the fewest to choose from. */
static int scarcest_coordinate(const LineSpace *space) {
    int best = 0, fewest = INT32_MAX;
    for (int c = 0; c < space->size; c++) {
        if (!space->target[c]) continue;
        int count = 0;
        for (int k = 0; k < space->lines.count; k++)
            count += !space->tried[k] && ((const LineEntry *)keyset_key(&space->lines, k))[c];
        if (count >= fewest) continue;
        fewest = count;
        best = c;
    }
    return best;
}

/* Whether that many lines span the target, when it is known that fewer do not. */
static Status lines_span_target(Work *work, LineSpace *space, int allowed, bool *found) {
    *found = keyset_find(&space->lines, space->target) >= 0;
    if (allowed == 1) return COX_OK;
    int pivot = scarcest_coordinate(space);
    WorkMark mark = work_mark(work);
    LineSpace next;
    if (allowed == 2) {
        /* Two lines span the target just when they are one line modulo it. */
        TRY(line_space_project(work, space, space->target, pivot, &next));
        *found = next.lines.count < space->lines.count;
    }
    for (int k = 0; k < space->lines.count && allowed > 2 && !*found; k++) {
        const LineEntry *line = keyset_key(&space->lines, k);
        if (space->tried[k] || !line[pivot]) continue;
        TRY(line_space_project(work, space, line, pivot, &next));
        TRY(line_project(space->target, line, pivot, space->size, next.target, found));
        assert(!*found);
        TRY(lines_span_target(work, &next, allowed - 1, found));
        work_rewind(work, mark);
        space->tried[k] = true;
    }
    work_rewind(work, mark);
    return COX_OK;
}

/* A basis of the vectors that the linear map fixes, on the finite simple roots. */
typedef struct {
    int rank, count;
    LineEntry *vectors;
} FixedSpace;

/* Writes the values of a form on that basis. */
static Status fixed_values(const FixedSpace *fixed, const LineEntry *form, LineEntry *values,
                           bool *is_zero) {
    memset(values, 0, fixed->count * sizeof *values);
    for (int s = 0; s < fixed->rank; s++) {
        for (int k = 0; k < fixed->count && form[s]; k++)
            values[k] += form[s] * fixed->vectors[k * fixed->rank + s];
    }
    return line_normalize(values, fixed->count, is_zero);
}

/* Keeps the vectors on which a form is 0. */
static Status fixed_restrict(FixedSpace *fixed, const LineEntry *form) {
    LineEntry values[MAX_WORD_RANK];
    size_t rank = fixed->rank;
    bool is_zero;
    TRY(fixed_values(fixed, form, values, &is_zero));
    if (is_zero) return COX_OK;
    int pivot = 0;
    while (!values[pivot]) pivot++;
    LineEntry *by = fixed->vectors + pivot * rank;
    for (int k = pivot + 1; k < fixed->count; k++) {
        LineEntry *vector = fixed->vectors + k * rank;
        for (size_t s = 0; s < rank; s++) vector[s] = values[pivot] * vector[s] - values[k] * by[s];
        TRY(line_normalize(vector, fixed->rank, &is_zero));
    }
    memmove(by, fixed->vectors + --fixed->count * rank, rank * sizeof *by);
    return COX_OK;
}

/* w - 1 takes the finite simple roots to sums of those and of delta. Each coefficient is a form:
 * those of the roots span U, and that of delta is the translation. */
static Status split_motion(Work *work, const AffineSystem *system, const AffineFactor *factor,
                           Word word, FixedSpace *fixed, LineEntry *translation) {
    size_t rank = factor->finite->rank;
    AffineRoot *images;
    LineEntry *forms = TRY_ALLOC(work, rank * rank, sizeof *forms);
    *fixed = (FixedSpace){(int)rank, (int)rank, TRY_ALLOC(work, rank * rank, sizeof *forms)};
    TRY(affine_images(work, system, word, &images));
    for (size_t s = 0; s < rank; s++) {
        Coefficient vector[MAX_WORD_RANK];
        AffineRoot image = images[factor->generators[s]];
        Root root = system->strings[image.string].finite;
        root_vector(factor->finite, root_positive(root), vector);
        for (size_t t = 0; t < rank; t++)
            forms[t * rank + s] = (root < 0 ? -1 : 1) * vector[t].value.whole - (s == t);
        translation[s] = image.level + string_offset(system, image.string);
        fixed->vectors[s * rank + s] = 1;
    }
    for (size_t t = 0; t < rank; t++) TRY(fixed_restrict(fixed, forms + t * rank));
    return work_spend(work, rank * rank * rank);
}

/* The form of a root says how many times its reflection subtracts it. Heights give a multiple. */
static Status add_root_lines(Work *work, const AffineSystem *system, const AffineFactor *factor,
                             const FixedSpace *fixed, LineSpace *space) {
    const FiniteGroup *g = factor->finite;
    for (Root root = 0; root < g->root_count; root++) {
        LineEntry form[MAX_WORD_RANK], line[MAX_WORD_RANK];
        bool is_zero;
        for (int s = 0; s < g->rank; s++) {
            Root image = root_reflect(g, root, g->nodes[s].root);
            form[s] = 1 - system->strings[factor->strings[image]].height;
        }
        TRY(fixed_values(fixed, form, line, &is_zero));
        if (!is_zero) TRY(keyset_add(work, &space->lines, line));
        TRY(work_spend(work, 8 * (size_t)g->rank));
    }
    return COX_OK;
}

Status affine_reflection_length(Work *work, AffineSystem *system, Word word, int *length) {
    FixedSpace fixed;
    LineSpace space;
    LineEntry translation[MAX_WORD_RANK];
    bool found;
    TRY(affine_prepare(work, system));
    const AffineFactor *factor = system->strings[word.letters[0]].factor;
    assert(factor->affine);
    TRY(split_motion(work, system, factor, word, &fixed, translation));
    TRY(line_space_start(work, fixed.count, factor->finite->root_count, &space));
    TRY(fixed_values(&fixed, translation, space.target, &found));
    if (!found) TRY(add_root_lines(work, system, factor, &fixed, &space));
    int roots = 0;
    while (!found && ++roots < space.size) {
        memset(space.tried, 0, space.lines.count * sizeof *space.tried);
        TRY(lines_span_target(work, &space, roots, &found));
    }
    *length = fixed.rank - fixed.count + 2 * roots;
    return COX_OK;
}
