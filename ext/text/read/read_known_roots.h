/* Short cuts for a root that is a plain word, and for a set of such roots as we print it, in a
 * group whose roots are not numbered. What they do not like is COX_INVALID, and goes the long way.
 */
#ifndef COXETER_TEXT_READ_READ_KNOWN_ROOTS_H
#define COXETER_TEXT_READ_READ_KNOWN_ROOTS_H

#include "text/scan/reader.h"

MUST_CHECK Status read_known_root(Reader *reader, Text text, AnyRoot *root);
MUST_CHECK Status read_known_set(Reader *reader, Text text, RootSet *set);

#endif
