/* The coefficients of a root on the simple roots, in a group whose roots are not numbered. Each is
 * a sum of whole multiples of b_0 = 1 and of b_j = 2cos(j pi/order), for 0 < j < degree. */
#ifndef COXETER_CORE_MODELS_EXACT_VECTORS_H
#define COXETER_CORE_MODELS_EXACT_VECTORS_H

#include "core/models/model.h"

/* The model puts its own state after these members. */
typedef struct {
    int order, degree;
} ExactVector;

typedef struct {
    int sign; /* -1, 0 or 1 */
    Natural size;
} Integer;

/* Both go on using `work`. */
MUST_CHECK Status exact_vector_zero(Work *work, const Coxeter *group, ExactVector **vector);
MUST_CHECK Status exact_vector_of_root(Work *work, const Coxeter *group, AnyRoot root,
                                       ExactVector **vector);

/* In the vector of a root: `factor`, which is 1 or 2, times the multiple of b_j in coefficient s.
 * It lasts until the next call. */
Integer exact_vector_term(ExactVector *vector, int s, int j, int factor);

/* The first j, from that one on, whose multiple in coefficient s is not 0; or the degree. */
int exact_vector_next_term(const ExactVector *vector, int s, int j);

/* Whether coefficient s is whole, and less than about 2^61 in size. */
bool exact_vector_is_small(const ExactVector *vector, int s);

/* The double nearest to coefficient s. */
MUST_CHECK Status exact_vector_nearest(const ExactVector *vector, int s, double *nearest);

/* Adds a multiple of b_j to coefficient s. A failure shows in exact_vector_to_root. */
void exact_vector_add(ExactVector *vector, int s, int j, Integer multiple);

/* Spoils the vector. *exists is false if it is no positive root. */
MUST_CHECK Status exact_vector_to_root(ExactVector *vector, AnyRoot *root, bool *exists);

#endif
