#include "text/read/read_root.h"

#include <string.h>

#include "core/models/numbered.h"
#include "text/read/foreign_roots.h"
#include "text/read/read.h"
#include "text/read/read_exact_vector.h"
#include "text/read/read_vector.h"
#include "text/spellings/labels.h"
#include "text/spellings/read_spelling.h"
#include "text/spellings/read_window.h"

/* A column with integer affinity drops the leading zeros, so the digits are aligned right. Digits
 * that still have a zero in front, or quotes around them, have lost nothing, and if they are too
 * few they are a root of another group. */
static Status read_coefficient_digits(Reader *reader, Scanner scanner, bool quoted, Root *root) {
    const NamedGroup *named = reader->named;
    const Coxeter *group = &named->group;
    if (!named->digit_roots) {
        return REFUSE(reader, "a bare number is not a root (write %s)",
                      has_windows(named) ? "(1 2) or s1" : "s1 or s1s2s1");
    }
    Coefficient vector[SMALL_RANK] = {0};
    int digits = 0;
    bool complete = scan_peek(&scanner) == '0' || quoted;
    const char *start = scanner.at;
    scan_digits(&scanner, &digits);
    int count = (int)(scanner.at - start);
    if (count > group->rank || (complete && count < group->rank)) {
        return REFUSE(reader, "it has %d digit%s, and a root of %s has %d", count,
                      count == 1 ? "" : "s", named->short_name, group->rank);
    }
    for (int s = group->rank - 1; s >= 0; s--, digits /= 10) vector[s].value.whole = digits % 10;
    *root = numbered_from_vector(group, vector);
    return *root == NO_ROOT ? REFUSE(reader, "no positive root has those coefficients") : COX_OK;
}

static Status transposition_root(Reader *reader, int a, int b, AnyRoot *root) {
    const Coxeter *group = &reader->named->group;
    TRY(check_letter(reader, a));
    TRY(check_letter(reader, b));
    if (a == b) return REFUSE(reader, "%d occurs twice", a);
    if (a == -b && coxeter_window_type(group).family == 'D') {
        return REFUSE(reader, "type D has no reflection that changes one sign (use B%d)",
                      group->rank);
    }
    *root = numbered_root(numbered_from_pair(group, a, b));
    return COX_OK;
}

static Status read_reflection(Reader *reader, Scanner scanner, AnyRoot *root) {
    const Coxeter *group = &reader->named->group;
    Spelling spelling;
    bool exists;
    TRY(read_spelling(reader, scanner, FORM_DEFAULT, &spelling));
    if (spelling.is_window) {
        *root = numbered_root(numbered_from_window(group, &spelling.window));
        exists = root_number(*root) != NO_ROOT;
    } else {
        TRY(group->sets->root_from_word(reader->work, group, spelling_word(&spelling), root,
                                        &exists));
    }
    if (!exists) return REFUSE(reader, NOT_A_REFLECTION);
    return work_spend(reader->work, 8 * (size_t)group->rank);
}

static Status vector_root(Reader *reader, Scanner scanner, CoefficientList list, AnyRoot *root) {
    const NamedGroup *named = reader->named;
    *root = numbered_root(list.root);
    if (list.root != NO_ROOT) return COX_OK;
    if (list.count == named->group.rank) {
        reader_set_cause(reader, "no positive root has those coefficients");
    } else {
        reader_set_cause(reader, "a vector of %s has %d coefficients", named->short_name,
                         named->group.rank);
    }
    if (scan_ambient_root(named, scanner) != NO_ROOT) {
        reader_add_cause(reader, " (for ambient coordinates, use roots_set with 'ambient')");
    } else if (!has_windows(named) && list.kind != LIST_VECTOR) {
        reader_add_cause(reader, " (for a word, write s1s2s1)");
    } else if (list.count == 2 && list.kind != LIST_VECTOR) {
        reader_add_cause(reader, " (for a transposition, write (1 2))");
    }
    return COX_INVALID;
}

/* A list that is not to be a vector. One such as [1,1,1] would pass for a word, and is refused. */
static Status read_listed_reflection(Reader *reader, Scanner scanner, CoefficientList list,
                                     AnyRoot *root) {
    const NamedGroup *named = reader->named;
    bool like_vector = list.kind == LIST_VECTOR && !has_windows(named);
    Status status = like_vector ? COX_INVALID : read_reflection(reader, scanner, root);
    if (status != COX_INVALID) return status;
    if (!like_vector && list.root == NO_ROOT) {
        bool like_pair = has_windows(named) && list.count == 2 && named->group.letters > 2;
        if (!like_pair) return status;
        return REFUSE(reader, "a transposition takes round brackets, as in (1 2)");
    }
    return REFUSE(reader, "it looks like a vector, which is a root only inside a set of vectors "
                          "(see roots_set)");
}

/* Where digits are words, those that are too few could also be one. */
static Status read_bare_number(Reader *reader, Scanner scanner, bool quoted, AnyRoot *root) {
    Root number = NO_ROOT;
    TRY(read_coefficient_digits(reader, scanner, quoted, &number));
    *root = numbered_root(number);
    Scanner digits = scanner;
    int ignored;
    scan_digits(&digits, &ignored);
    if (!reader->named->digit_words || digits.at - scanner.at == reader->named->group.rank)
        return COX_OK;
    AnyRoot of_word = *root;
    Status status = read_reflection(reader, scanner, &of_word);
    if (status == COX_OK && root_number(of_word) != number) {
        return REFUSE(reader, "it could be a word or coefficients (write s1s2s1, or all %d digits)",
                      reader->named->group.rank);
    }
    return status == COX_INVALID ? COX_OK : status;
}

/* `scanner` is in square brackets, and `written` is what it was made from. */
static Status read_vector_root(Reader *reader, Scanner written, Scanner scanner, AnyRoot *root) {
    const NamedGroup *named = reader->named;
    if (named->vector_doubt == DOUBT_LENGTHS) {
        return REFUSE(reader, "programs differ on which roots of this Cartan matrix are long (name "
                              "the type, or give the words of the reflections)");
    }
    if (named->vector_doubt == DOUBT_ANGLES) {
        return REFUSE(reader, "our vectors are those of parallel walls, and this group was given "
                              "with walls that diverge (give the words of the reflections)");
    }
    if (!coxeter_numbers_roots(&named->group)) return scan_exact_vector(reader, scanner, root);
    CoefficientList list = scan_coefficient_list(named, scanner);
    if (list.kind == LIST_NONE)
        return REFUSE(reader, "its coefficients are not as roots_format writes them");
    TRY(vector_root(reader, scanner, list, root));
    return check_foreign_vector(reader, written, *root);
}

/* In a word group. In rank 2, (1 2) is also how Magma prints a vector: but not in quotes, as we
 * print the roots of a window group, and not in A~1, where it has no s0. */
static bool looks_like_transposition(const NamedGroup *named, Scanner scanner, bool quoted) {
    int a, b;
    if (!scan_unwrap(&scanner, "(") || !scan_integer(&scanner, &a)) return false;
    bool comma = scan_accept(&scanner, ',');
    if (!scan_integer(&scanner, &b) || scan_peek(&scanner) || !a || !b || a == b) return false;
    return named->group.rank != 2 || (!comma && (quoted || named->affine_windows));
}

/* Braces may hold a window, but nothing else. */
static Status read_in_braces(Reader *reader, Scanner scanner, AnyRoot *root) {
    bool windows = has_windows(reader->named);
    Status status = read_reflection(reader, scanner, root);
    if (status != COX_INVALID || strcmp(reader->cause, NOT_A_REFLECTION) == 0) return status;
    return REFUSE(reader, "%sa vector takes square brackets%s", windows ? "it is no window; " : "",
                  windows ? ", and a transposition round ones" : "");
}

/* A list such as root_coordinates gives. */
static bool looks_rounded(Scanner scanner) {
    if (!scan_unwrap(&scanner, "[")) return false;
    for (int whole; scan_integer(&scanner, &whole); scan_accept(&scanner, ',')) {
        if (scan_peek(&scanner) == '.') return true;
    }
    return false;
}

Status scan_root(Reader *reader, Scanner scanner, bool among_vectors, AnyRoot *root) {
    const NamedGroup *named = reader->named;
    bool quoted = scan_unquote(&scanner), rewritten;
    if (!scan_peek(&scanner)) return REFUSE(reader, "it is empty");
    if (scan_is_bare_number(scanner)) return read_bare_number(reader, scanner, quoted, root);
    if (!has_windows(named) && looks_like_transposition(named, scanner, quoted)) {
        return REFUSE(reader,
                      "only window groups have transpositions (write the word, as s1s2s1, or "
                      "the %d coefficients in square brackets)",
                      named->group.rank);
    }
    if (scan_peek(&scanner) == '{' && !scan_has(scanner, "s(\""))
        return read_in_braces(reader, scanner, root);
    Scanner inside = scanner;
    TRY(rewrite_as_vector(reader, &inside, &rewritten));
    if (rewritten) return read_vector_root(reader, scanner, inside, root);
    if (scan_unwrap(&inside, "(") && !scan_has(inside, "se(|")) {
        Entries pair;
        TRY(read_entries(reader, inside, &pair));
        if (pair.count == 2 && pair.spaced_commas && named->sage_name && named->group.rank == 2)
            return refuse_under_sage_name(reader);
        if (pair.count == 2) {
            Status status = transposition_root(reader, pair.values[0], pair.values[1], root);
            if (status == COX_INVALID && pair.commas &&
                scan_coefficients(named, inside).root != NO_ROOT)
                reader_add_cause(reader, " (for coefficients, use square brackets)");
            return status;
        }
    }
    CoefficientList list = scan_coefficient_list(named, scanner);
    inside = scanner;
    if (list.kind == LIST_NONE && among_vectors && !coxeter_numbers_roots(&named->group) &&
        scan_unwrap(&inside, "[")) {
        return read_vector_root(reader, scanner, scanner, root);
    }
    if (looks_rounded(scanner))
        return REFUSE(reader, "a decimal fraction is not exact (write it as roots_format does)");
    if (list.kind == LIST_NONE) return read_reflection(reader, scanner, root);
    /* Among vectors, a list of the wrong size could pass for a word, but hardly for a window. */
    bool is_window =
        list.kind == LIST_SPELLING &&
        (has_windows(named) || (named->affine_windows && list.count == named->group.rank));
    if (among_vectors && !is_window) return read_vector_root(reader, scanner, scanner, root);
    return read_listed_reflection(reader, scanner, list, root);
}
