/* A Bruhat interval, as subwords of the top's word. Letters are left out or taken from the last to
 * the first, and only in front of an element that they lengthen, so each element comes once. The
 * order depends on nothing but that word. */
#ifndef COXETER_CORE_MODELS_SUBWORDS_H
#define COXETER_CORE_MODELS_SUBWORDS_H

#include "core/models/model.h"

/* As `bruhat_interval`, for any model. */
Status subwords_stream(Work *work, const Coxeter *group, Element bottom, Element top,
                       Stream **stream);

#endif
