#include "core/base/natural.h"

#include "core/base/array.h"

static void natural_trim(Natural *n) {
    while (n->count && !n->limbs[n->count - 1]) n->count--;
}

Status natural_one(Work *work, Natural *n) {
    *n = (Natural){TRY_ALLOC(work, 4, sizeof *n->limbs), 1, 4};
    n->limbs[0] = 1;
    return COX_OK;
}

Status natural_scale(Work *work, Natural *n, uint32_t factor) {
    assert(factor >= 1 && factor <= LIMB_BASE && n->count <= n->capacity);
    TRY(array_reserve(work, &n->limbs, &n->capacity, (size_t)n->count + 1, sizeof *n->limbs));
    uint64_t carry = 0;
    for (int k = 0; k < n->count; k++) {
        carry += (uint64_t)n->limbs[k] * factor;
        n->limbs[k] = (uint32_t)(carry % LIMB_BASE);
        carry /= LIMB_BASE;
    }
    if (carry) n->limbs[n->count++] = (uint32_t)carry;
    return work_spend(work, n->count);
}

Status natural_lcm(Work *work, Natural *n, uint32_t factor) {
    int64_t rest = 0;
    for (int k = n->count - 1; k >= 0; k--) rest = (rest * LIMB_BASE + n->limbs[k]) % factor;
    return natural_scale(work, n, (uint32_t)(factor / common_divisor(factor, rest)));
}

void natural_divide(Natural *n, uint32_t divisor) {
    assert(divisor >= 1 && divisor <= LIMB_BASE);
    uint64_t rest = 0;
    for (int k = n->count - 1; k >= 0; k--) {
        rest = rest * LIMB_BASE + n->limbs[k];
        n->limbs[k] = (uint32_t)(rest / divisor);
        rest %= divisor;
    }
    natural_trim(n);
}

Status natural_multiply(Work *work, Natural *n, Natural factor) {
    int count = n->count + factor.count;
    Natural product = {TRY_ALLOC(work, count, sizeof *n->limbs), count, count};
    for (int j = 0; j < factor.count; j++) {
        uint64_t carry = 0;
        for (int k = 0; k < n->count; k++) {
            carry += (uint64_t)n->limbs[k] * factor.limbs[j] + product.limbs[j + k];
            product.limbs[j + k] = (uint32_t)(carry % LIMB_BASE);
            carry /= LIMB_BASE;
        }
        product.limbs[j + n->count] = (uint32_t)carry;
        TRY(work_spend(work, n->count));
    }
    natural_trim(&product);
    *n = product;
    return COX_OK;
}

bool natural_fits(Natural n, int64_t *value) {
    *value = 0;
    for (int k = n.count - 1; k >= 0; k--) {
        if (*value > (INT64_MAX - n.limbs[k]) / LIMB_BASE) return false;
        *value = *value * LIMB_BASE + n.limbs[k];
    }
    return true;
}
