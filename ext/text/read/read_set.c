/* A root, sets and lists of roots, and sets of generators. */
#include <string.h>

#include "core/base/array.h"
#include "core/models/biclosed.h"
#include "core/models/numbered.h"
#include "text/print/root_labels.h"
#include "text/read/foreign_roots.h"
#include "text/read/items.h"
#include "text/read/read.h"
#include "text/read/read_known_roots.h"
#include "text/read/read_root.h"
#include "text/read/read_vector.h"
#include "text/spellings/labels.h"

/* [2,1] is both a vector and a window of B2, and [1,2,1] both a vector and a word of C3:bourbaki.
 * Such a list goes with the other lists of its set, and is a vector if they do not say. */
static Status find_vectors(Reader *reader, Scanner items, bool *vectors) {
    *vectors = true;
    for (bool has_lists = scan_has(items, "["); has_lists && scan_peek(&items);) {
        Scanner item;
        TRY(scan_item(reader, &items, &item));
        scan_unquote(&item);
        ListKind kind = scan_coefficient_list(reader->named, item).kind;
        if (kind == LIST_VECTOR || kind == LIST_SPELLING) *vectors = kind == LIST_VECTOR;
        if (kind == LIST_VECTOR) break;
    }
    return COX_OK;
}

/* Spaces between all generators, as in "s1 s2 s1", are a way to write a product, unless that is all
 * of a path, where roots repeat. Those in "s1 s2s1s2" might part roots. */
static bool has_doubtful_spaces(Scanner item, bool is_whole_path) {
    bool spaced = false, joined = false;
    for (const char *at = item.at; at < item.end; at++) {
        if (*at != 's' || at == item.at) continue;
        const char *before = at - 1;
        while (before > item.at && *before == ' ') before--;
        if (*before == '(' || *before == '"') continue;
        *(before == at - 1 || *before == '*' ? &joined : &spaced) = true;
    }
    return spaced && (joined || is_whole_path);
}

/* Passes all up to the next space that is outside brackets and has no sign such as * beside it. */
static Scanner scan_spaced_part(Scanner *item) {
    Scanner part = {item->at, item->at};
    while (scan_peek(item)) {
        bool may_end = part.end > part.at && (is_digit(part.end[-1]) || is_closing(part.end[-1]));
        if (may_end && item->at > part.end && (*item->at == 's' || *item->at == '(')) break;
        if (is_opening(*item->at)) {
            scan_bracketed(item);
        } else {
            item->at++;
        }
        part.end = item->at;
    }
    return part;
}

/* Whether spaces part the item into two or more words that are each a root. */
static Status find_several_roots(Reader *reader, Scanner item, bool *several) {
    Reader trial = *reader;
    *several = false;
    for (bool first = true; scan_peek(&item); first = false) {
        Scanner part = scan_spaced_part(&item);
        if (first && !scan_peek(&item)) return COX_OK;
        AnyRoot root = {0};
        WorkMark mark = work_mark(reader->work);
        Status status = scan_root(&trial, part, false, &root);
        work_rewind(reader->work, mark);
        if (status != COX_OK) return status == COX_INVALID ? COX_OK : status;
    }
    *several = true;
    return COX_OK;
}

static Status read_item(Reader *reader, Scanner item, bool vectors, bool is_whole_path,
                        AnyRoot *root) {
    bool several = false;
    if (*item.at != '"' && has_doubtful_spaces(item, is_whole_path))
        TRY(find_several_roots(reader, item, &several));
    if (!several) return scan_root(reader, item, vectors, root);
    return REFUSE(reader, "it could be several roots or their product (put commas between roots, "
                          "or * between factors)");
}

/* A window, a word or one vector: numbers alone, which outside type E are never roots, and in it
 * are not if all are single digits. */
static bool is_list_of_numbers(const NamedGroup *named, Scanner items, bool bracketed) {
    bool any = false;
    for (const char *at = items.at; at < items.end; at++) {
        bool digit = is_digit(*at);
        if (!digit && !is_separator(*at) && *at != ' ' && *at != '-' && *at != '.' && *at != '|') {
            return false;
        }
        if (named->digit_roots && digit && at > items.at && is_digit(at[-1])) return false;
        any |= digit;
    }
    return any && (bracketed || !named->digit_roots || !scan_is_bare_number(items));
}

/* A spreadsheet may show the root 1100 as 1,100 or 1 100, which would pass for two others. */
static bool looks_like_thousands(const NamedGroup *named, Scanner items) {
    int digits = 0, groups = 0, ignored;
    for (; scan_peek(&items); groups++) {
        const char *start = items.at;
        if (!named->digit_roots || !scan_digits(&items, &ignored)) return false;
        int count = (int)(items.at - start);
        digits += count;
        if (count > 3 || (groups && count < 3) || digits > named->group.rank) return false;
        if (items.end - items.at > 1 && *items.at == ',' && is_digit(items.at[1])) items.at++;
    }
    return groups > 1;
}

static Status refuse_numbers(Reader *reader, Scanner items, bool bracketed) {
    const NamedGroup *named = reader->named;
    Scanner list = {items.at - bracketed, items.end + bracketed};
    CoefficientList vector = scan_coefficient_list(named, list);
    bool numbered = coxeter_numbers_roots(&named->group);
    /* Unless roots are numbered, the scan does not say whether a vector is a root. Indices come
     * with spaces. */
    bool fits =
        vector.count == named->group.rank &&
        (vector.kind == LIST_VECTOR || (vector.kind == LIST_EITHER && !scan_has_word(items, ", ")));
    if (numbered ? vector.root != NO_ROOT : fits) {
        return REFUSE(reader, "(for %s root with these coefficients, put it in more brackets%s)",
                      numbered ? "the" : "a",
                      vector.kind == LIST_VECTOR ? ""
                                                 : "; for an element's inversions, use inv_set");
    }
    if (scan_has(items, ";") && scan_has_word(items, "0 "))
        return REFUSE(reader, "(for vectors, put each in square brackets)");
    if (scan_ambient_root(named, list) != NO_ROOT) {
        return REFUSE(reader, "(for the root with these ambient coordinates, put it in more "
                              "brackets, and use roots_set with 'ambient')");
    }
    bool is_list = bracketed || !scan_is_bare_number(items);
    if (has_windows(named) && is_list &&
        (!bracketed || (vector.count == named->group.letters && !scan_has_word(items, ", ")))) {
        return REFUSE(reader, "(for an element's inversions, use inv_set)");
    }
    if (is_list || named->chevie) {
        return REFUSE(
            reader,
            "indices into another program's list of roots are not read (export the roots' "
            "vectors, or their reflections' words, as s1s2s1%s)",
            named->chevie ? "" : "; if it is an element, for its inversions use inv_set");
    }
    return REFUSE(reader, "a bare number is not a root (for an element's inversions, use inv_set)");
}

/* Puts the item in front of its cause, unless it is the whole value. */
static Status blame_item(Reader *reader, Scanner item, bool whole) {
    char cause[CAUSE_BYTES], shown[SHOWN_BYTES];
    bool several = false;
    if (whole) {
        if (strcmp(reader->cause, NOT_A_REFLECTION) == 0) {
            reader_add_cause(reader,
                             " (for an element's inversions, use inv_set; between roots, commas)");
        } else if (strstr(reader->cause, OVERLAPPING_CYCLES)) {
            reader_add_cause(reader, "; between roots, put commas");
        }
        return COX_INVALID;
    }
    if (strcmp(reader->cause, NOT_A_REFLECTION) == 0)
        TRY(find_several_roots(reader, item, &several));
    memcpy(cause, reader->cause, sizeof cause);
    scan_unquote(&item);
    scan_show(item, SHOWN_BYTES, shown);
    return REFUSE(reader, "'%s' is not a root: %s%s", shown, cause,
                  several ? " (between roots, put commas)" : "");
}

/* Looks at all the items, for what no one of them shows. */
static Status survey_roots(Reader *reader, Scanner items, bool bracketed, bool *vectors) {
    if (is_list_of_numbers(reader->named, items, bracketed)) {
        return refuse_numbers(reader, items, bracketed);
    }
    if (!bracketed && looks_like_thousands(reader->named, items)) {
        return REFUSE(reader,
                      "it could be one root or several (close up the digits, or add brackets)");
    }
    TRY(check_foreign_roots(reader, items, bracketed));
    return find_vectors(reader, items, vectors);
}

static Status read_ambient_root(Reader *reader, Scanner item, AnyRoot *root) {
    *root = numbered_root(scan_ambient_root(reader->named, item));
    if (root_number(*root) != NO_ROOT)
        return work_spend(reader->work, 8 * (size_t)reader->named->group.rank);
    return REFUSE(reader, "it is not the %d ambient coordinates of a positive root",
                  numbered_ambient_dimension(&reader->named->group));
}

/* Takes a + off the end of an item, and then its quotes too. */
static bool scan_tail_sign(Scanner *item) {
    Scanner inside = *item;
    scan_unquote(&inside);
    while (inside.end > inside.at && inside.end[-1] == ' ') inside.end--;
    if (inside.end - inside.at < 2 || inside.end[-1] != '+') return false;
    *item = (Scanner){inside.at, inside.end - 1};
    return true;
}

/* Whether the root may stand for the rest of its string. */
static Status check_tail(Reader *reader, AnyRoot root, bool in_set) {
    const Coxeter *group = &reader->named->group;
    Spelled spelled;
    if (!in_set) return REFUSE(reader, "only in a set can a + follow a root");
    if (!group->biclosed) {
        return REFUSE(reader,
                      "a + needs a group with only finite and affine factors (here, give the "
                      "roots up to a length, and use the closures that end in _within)");
    }
    TRY(group->sets->root_word(reader->work, group, root, &spelled));
    Generators finite = coxeter_finite_generators(group);
    if (!bits_has(finite.bits, spelled.word.letters[0])) return COX_OK;
    return REFUSE(reader, "a root of a finite factor takes no +, as its string has no other");
}

typedef ARRAY(AnyRoot) ListedRoots;

/* Appends the roots to `list`, unless that is NULL. Else adds them to sets[0], or with a + to
 * sets[1]. */
static Status read_roots(Reader *reader, Text text, bool ambient, RootSet *sets,
                         ListedRoots *list) {
    const Coxeter *group = &reader->named->group;
    Scanner items, item;
    bool bracketed, vectors = false;
    TRY(open_items(reader, text, &items, &bracketed));
    if (!ambient) TRY(survey_roots(reader, items, bracketed, &vectors));
    for (bool first = true; scan_peek(&items); first = false) {
        TRY(scan_item(reader, &items, &item));
        bool alone = first && !scan_peek(&items);
        AnyRoot root = {0};
        WorkMark mark = work_mark(reader->work);
        Scanner bare = item;
        bool has_tail = scan_tail_sign(&bare);
        Status status = ambient ? read_ambient_root(reader, bare, &root)
                                : read_item(reader, bare, vectors, list && alone, &root);
        if (has_tail && status == COX_OK) status = check_tail(reader, root, !list);
        /* A numbered root points to no memory. */
        if (coxeter_numbers_roots(group)) work_rewind(reader->work, mark);
        if (status == COX_INVALID) return blame_item(reader, item, alone && !bracketed);
        TRY(status);
        if (sets) TRY(group->sets->add(reader->work, group, &sets[has_tail], root));
        if (list) ARRAY_PUSH(reader->work, list, root);
    }
    return COX_OK;
}

static Status read_scratch_set(Reader *reader, Text text, bool ambient, RootSet *set) {
    const Coxeter *group = &reader->named->group;
    RootSet sets[2];
    bool has_strings = !coxeter_numbers_roots(group);
    for (int k = 0; k <= has_strings; k++) TRY(group->sets->start(reader->work, group, &sets[k]));
    TRY(read_roots(reader, text, ambient, sets, NULL));
    for (int k = 0; k <= has_strings; k++) group->sets->finish(group, &sets[k]);
    *set = sets[0];
    if (!has_strings || !group->sets->count(group, sets[1])) return COX_OK;
    return group->biclosed->add_tails(reader->work, group, sets[1], set);
}

static Status read_any_set(Reader *reader, Text text, bool ambient, RootSet *set) {
    const Coxeter *group = &reader->named->group;
    Work scratch, *kept = reader_borrow(reader, &scratch);
    Status status = read_scratch_set(reader, text, ambient, set);
    if (status == COX_OK) status = group->sets->copy(kept, group, *set, set);
    reader_give_back(reader, kept);
    return status;
}

/* A TITO of one waxing window is an element's, for which there is other advice. */
static bool looks_like_tito(Text text) {
    Scanner scanner = {text.bytes, text.bytes + text.length};
    return scan_has_word(scanner, "_[") || scan_has_word(scanner, "][");
}

Status read_root(Reader *reader, Text text, AnyRoot *root) {
    bool numbered = coxeter_numbers_roots(&reader->named->group);
    Status status = numbered ? COX_INVALID : read_known_root(reader, text, root);
    if (status != COX_INVALID) return status;
    Scanner scanner;
    TRY(scanner_open(reader, text, &scanner));
    TRY(check_foreign_roots(reader, scanner, false));
    return scan_root(reader, scanner, false, root);
}

Status read_set(Reader *reader, Text text, RootSet *set) {
    if (reader->named->labels && root_labels_read(reader->named, text, small_set_words(set)))
        return COX_OK;
    bool numbered = coxeter_numbers_roots(&reader->named->group);
    Status status = numbered ? COX_INVALID : read_known_set(reader, text, set);
    if (status == COX_INVALID) status = read_any_set(reader, text, false, set);
    if (status == COX_INVALID && reader->named->affine_windows && looks_like_tito(text))
        reader_add_cause(reader, " (for a TITO, use roots_set with 'tito')");
    return status;
}

Status read_ambient_set(Reader *reader, Text text, RootSet *set) {
    return read_any_set(reader, text, true, set);
}

Status read_root_list(Reader *reader, Text text, RootPath *path) {
    ListedRoots list = {0};
    TRY(read_roots(reader, text, false, NULL, &list));
    *path = (RootPath){list.items, list.count};
    return COX_OK;
}

Status read_generators(Reader *reader, Text text, Generators *generators) {
    Scanner items;
    bool bracketed;
    TRY(open_items(reader, text, &items, &bracketed));
    if (!bracketed) scan_unwrap(&items, "(");
    if (named_like_sage(reader->named) && scan_has_word(items, ", ") &&
        !scan_has_word(items, "s") && scan_peek(&items) != '0' && !scan_has_word(items, " 0")) {
        TRY(check_sage_labels(reader, items));
    }
    *generators = (Generators){0};
    while (scan_peek(&items)) {
        int label;
        Generator generator;
        bool quoted = scan_accept(&items, '"');
        bool indexed = scan_accept(&items, 's');
        if (!indexed && !is_digit(scan_peek(&items))) {
            return scan_refuse(reader, items, "a generator or its number");
        }
        TRY(scan_label(reader, &items, indexed, &label));
        TRY(read_label(reader, label, &generator));
        bits_add(generators->bits, generator);
        if (quoted && !scan_accept(&items, '"'))
            return scan_refuse(reader, items, "a quotation mark");
        if (items.at < items.end && *items.at != ' ' && !is_separator(*items.at)) {
            return scan_refuse(reader, items, "a comma");
        }
        if (is_separator(scan_peek(&items))) items.at++;
        TRY(work_spend(reader->work, 8));
    }
    return COX_OK;
}

Status read_integer(Reader *reader, Text text, int64_t *value) {
    Scanner scanner;
    TRY(scanner_open(reader, text, &scanner));
    bool negative = !scan_accept(&scanner, '+') && scan_accept(&scanner, '-');
    if (!scan_is_bare_number(scanner)) return REFUSE(reader, "%s", "");
    uint64_t size = 0, limit = (uint64_t)INT64_MAX + negative;
    for (scan_peek(&scanner); scanner.at < scanner.end && is_digit(*scanner.at); scanner.at++) {
        unsigned digit = (unsigned)(*scanner.at - '0');
        if (size > (limit - digit) / 10) return REFUSE(reader, "it does not fit 64 bits");
        size = 10 * size + digit;
    }
    *value = (int64_t)(negative ? 0 - size : size);
    return COX_OK;
}
