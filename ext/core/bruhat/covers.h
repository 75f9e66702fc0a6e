/* The elements just below and just above z in the Bruhat order, each as the root t of tz. */
#ifndef COXETER_CORE_BRUHAT_COVERS_H
#define COXETER_CORE_BRUHAT_COVERS_H

#include "core/base/array.h"
#include "core/models/model.h"

typedef struct {
    AnyRoot root;
    bool is_above;
} Cover;

typedef ARRAY(Cover) Covers;

/* Fills an empty list, in the order in which roots print. */
MUST_CHECK Status bruhat_covers(Work *work, const Coxeter *group, Element z, Covers *covers);

/* Its parts. The second gives them in any order. */
MUST_CHECK Status finite_covers(Work *work, const Coxeter *group, Element z, Covers *covers);
MUST_CHECK Status general_covers(Work *work, const Coxeter *group, Element z, Covers *covers);

#endif
