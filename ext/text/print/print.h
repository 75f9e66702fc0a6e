/* Printing. Default forms are canonical and stored by users, so they must never change. */
#ifndef COXETER_TEXT_PRINT_PRINT_H
#define COXETER_TEXT_PRINT_PRINT_H

#include "core/base/natural.h"
#include "text/base/buffer.h"
#include "text/base/form.h"
#include "text/base/named_group.h"

/* The group must have the form: see read_form. */
void print_element(Buffer *out, const NamedGroup *named, Element w, Form form);

/* Any word, in FORM_WORD, FORM_LIST, FORM_ZERO_BASED, FORM_SAGE or FORM_LATEX. */
void print_word(Buffer *out, const NamedGroup *named, Word word, Form form);

/* A transposition of letters, in FORM_DEFAULT or FORM_LATEX. */
void print_pair(Buffer *out, LetterPair pair, Form form);

void print_generators(Buffer *out, const NamedGroup *named, const Generators *generators);

/* One root, as it stands in a set of that form but without quotation marks. */
void print_root(Buffer *out, const NamedGroup *named, AnyRoot root, SetForm form);
void print_coordinates(Buffer *out, const Coxeter *group, AnyRoot root);

/* An infinite set has no SET_FORM_VECTORS, and only a biclosed one has SET_FORM_TITO. */
void print_set(Buffer *out, const NamedGroup *named, RootSet set, SetForm form);
void print_root_list(Buffer *out, const NamedGroup *named, RootPath path);

void print_component(Buffer *out, Component component);
void print_matrix(Buffer *out, Diagram diagram);

/* A JSON array. */
void print_numbers(Buffer *out, const int *numbers, int count);

/* In decimal. */
void print_natural(Buffer *out, Natural n);

/* A JSON object that describes the group. */
void print_info(Buffer *out, const NamedGroup *named);

#endif
