#include "core/models/exact_vectors.h"

#include "core/general/roots/coefficients.h"

typedef struct {
    ExactVector vector;
    Basis basis;
    Numbers row;
    uint32_t *limbs; /* for a term that is read */
    Numbers scratch; /* for one that is added */
} GeneralVector;

static Status general_vector_new(Work *work, const Coxeter *group, ExactVector **vector) {
    GeneralVector *own = TRY_ALLOC(work, 1, sizeof *own);
    own->vector = (ExactVector){group->general->field.order, group->general->field.degree};
    own->basis = basis_of(group->general, group->components);
    *vector = &own->vector;
    return COX_OK;
}

Status exact_vector_zero(Work *work, const Coxeter *group, ExactVector **vector) {
    TRY(general_vector_new(work, group, vector));
    GeneralVector *own = (GeneralVector *)*vector;
    TRY(numbers_start(work, &group->general->field, group->rank, &own->row));
    return numbers_start(work, &group->general->field, 2, &own->scratch);
}

Status exact_vector_of_root(Work *work, const Coxeter *group, AnyRoot root, ExactVector **vector) {
    TRY(general_vector_new(work, group, vector));
    GeneralVector *own = (GeneralVector *)*vector;
    TRY(root_coefficients(work, &own->basis, root.half, &own->row));
    own->limbs = work_alloc(work, 2 * (size_t)own->row.lanes + 1, sizeof *own->limbs);
    return own->limbs ? COX_OK : work_failure(work);
}

/* A number's digits are balanced, so every partial sum from the top has the sign of the whole. */
Integer exact_vector_term(ExactVector *vector, int s, int j, int factor) {
    GeneralVector *own = (GeneralVector *)vector;
    const int64_t *digits = numbers_digits(&own->row, s, j);
    uint32_t *limbs = own->limbs;
    int lanes = own->row.lanes;
    while (lanes > 0 && !digits[lanes - 1]) lanes--;
    int sign = lanes ? (digits[lanes - 1] > 0 ? 1 : -1) : 0, count = 0;
    while (lanes-- > 0) {
        int64_t carry = digits[lanes] * sign * factor;
        for (int k = 0; k < count || carry; k++) {
            if (k == count) limbs[count++] = 0;
            carry += (int64_t)limbs[k] << DIGIT_BITS;
            limbs[k] = (uint32_t)((carry % LIMB_BASE + LIMB_BASE) % LIMB_BASE);
            carry = (carry - limbs[k]) / LIMB_BASE;
        }
    }
    while (count && !limbs[count - 1]) count--;
    return (Integer){sign, {limbs, count, count}};
}

/* Digits beyond the lanes are 0. */
int exact_vector_next_term(const ExactVector *vector, int s, int j) {
    const Numbers *row = &((const GeneralVector *)vector)->row;
    const int64_t *digits = numbers_digits(row, s, 0);
    size_t place = (size_t)j * row->stride, end = (size_t)vector->degree * row->stride;
    while (place < end && !digits[place]) place++;
    return (int)(place / row->stride);
}

bool exact_vector_is_small(const ExactVector *vector, int s) {
    const Numbers *row = &((const GeneralVector *)vector)->row;
    for (int lane = 2; lane < row->lanes; lane++) {
        if (numbers_digits(row, s, 0)[lane]) return false;
    }
    return exact_vector_next_term(vector, s, 1) == vector->degree;
}

Status exact_vector_nearest(const ExactVector *vector, int s, double *nearest) {
    const Numbers *row = &((const GeneralVector *)vector)->row;
    return cosine_sum_nearest(row->work, numbers_as_sum(row, s), 0, nearest);
}

/* Horner's rule, three decimal digits at a time, swaps between the two numbers of the scratch. */
void exact_vector_add(ExactVector *vector, int s, int j, Integer multiple) {
    GeneralVector *own = (GeneralVector *)vector;
    Numbers *scratch = &own->scratch;
    MatrixEntry entry = {(int16_t)j, (int16_t)j, 1000};
    const Multiplier thousand = {&entry, 1};
    int at = 0;
    numbers_clear(scratch);
    for (int k = multiple.size.count - 1; k >= 0; k--) {
        for (uint32_t unit = LIMB_BASE / 1000; unit; unit /= 1000, at ^= 1) {
            for (int lane = 0; lane < scratch->lanes; lane++)
                numbers_digits(scratch, at ^ 1, j)[lane] = 0;
            numbers_add_multiple(scratch, at ^ 1, 1, &thousand, scratch, at);
            numbers_add_integer(scratch, at ^ 1, j,
                                (int32_t)(multiple.size.limbs[k] / unit % 1000));
        }
    }
    if (multiple.sign)
        numbers_add_multiple(&own->row, s, multiple.sign, &own->row.field->one, scratch, at);
}

Status exact_vector_to_root(ExactVector *vector, AnyRoot *root, bool *exists) {
    GeneralVector *own = (GeneralVector *)vector;
    TRY(own->scratch.status);
    TRY(own->row.status);
    return root_from_coefficients(own->row.work, &own->basis, &own->row, &root->half, exists);
}
