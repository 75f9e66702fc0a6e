/* Natural numbers of any size, for counts. */
#ifndef COXETER_CORE_BASE_NATURAL_H
#define COXETER_CORE_BASE_NATURAL_H

#include "core/base/work.h"

enum { LIMB_BASE = 1000000000 };

/* Limbs of nine decimal digits, the lowest first. The last is not 0; zero has none. */
typedef struct {
    uint32_t *limbs;
    int count, capacity;
} Natural;

MUST_CHECK Status natural_one(Work *work, Natural *n);

/* Each factor and divisor is from 1 to LIMB_BASE. */
MUST_CHECK Status natural_scale(Work *work, Natural *n, uint32_t factor);
MUST_CHECK Status natural_lcm(Work *work, Natural *n, uint32_t factor);
void natural_divide(Natural *n, uint32_t divisor);

/* The factor may have zeros as its last limbs. */
MUST_CHECK Status natural_multiply(Work *work, Natural *n, Natural factor);

/* False if it is 2^63 or more. */
bool natural_fits(Natural n, int64_t *value);

/* The greatest one; neither number is negative. */
static inline int64_t common_divisor(int64_t a, int64_t b) {
    while (b) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* Adds `count` limbs to a longer number, which must have room for the carry. */
static inline void limbs_add(uint32_t *sum, const uint32_t *term, int count) {
    uint32_t carry = 0;
    for (int k = 0; k < count || carry; k++) {
        sum[k] += carry + (k < count ? term[k] : 0);
        carry = sum[k] >= LIMB_BASE;
        if (carry) sum[k] -= LIMB_BASE;
    }
}

#endif
