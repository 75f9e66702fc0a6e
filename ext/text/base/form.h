/* The named forms in which elements and sets can be written. */
#ifndef COXETER_TEXT_BASE_FORM_H
#define COXETER_TEXT_BASE_FORM_H

#include <string.h>

#include "core/diagrams/window.h"

typedef enum {
    FORM_WINDOW,
    FORM_WORD,
    FORM_LIST,
    FORM_CYCLES,
    FORM_COMPLETE,
    FORM_LATEX,
    FORM_SAGE,
    FORM_ZERO_BASED,
    FORM_SAGE_WINDOW,
    FORM_SAGE_SIGNED,   /* FORM_SAGE_WINDOW of the inverse */
    FORM_LEFT_TO_RIGHT, /* the cycles of the inverse */
    FORM_TRIMMED,       /* a window without the fixed points at its end */
    FORM_CHEVIE,        /* 121, or (10,9) */
    FORM_LETTERS,       /* a*b*a */
    FORM_DEFAULT        /* canonical in print; guessed in reading */
} Form;

enum { ALPHABET = 26 };

static inline bool form_is_mirrored(Form form) {
    return form == FORM_SAGE_WINDOW || form == FORM_SAGE_SIGNED;
}

static inline bool form_is_of_inverse(Form form) {
    return form == FORM_SAGE_SIGNED || form == FORM_LEFT_TO_RIGHT;
}

static inline void invert_letters(Window *window, int letters) {
    Window inverse;
    for (int p = 1; p <= letters; p++) window_set(&inverse, window_at(window, p), p);
    memcpy(window->entries, inverse.entries, letters * sizeof *window->entries);
}

/* A mirrored form counts positions and values from the other end. */
static inline int sage_mirror(int letters, int letter) {
    return (letter > 0 ? letters + 1 : -letters - 1) - letter;
}

typedef enum {
    SET_FORM_WORDS,
    SET_FORM_VECTORS,
    SET_FORM_LATEX,
    SET_FORM_AMBIENT,
    SET_FORM_TITO,
    SET_FORM_DEFAULT,
    SET_FORM_COORDINATES /* of one root: its vector, with the nearest double for each string */
} SetForm;

#endif
