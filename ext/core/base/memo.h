/* What a group keeps from one call to the next. No answer may depend on it: a memo that nobody has
 * open can be dropped at any time, and is then opened afresh.
 *
 *     TRY(memo_open(work, group, &kind, key, &memo));
 *     if (memo->state lacks what is wanted) {
 *         memo_begin(memo);
 *         TRY(compute it into memo->state, allocating from &memo->work);
 *         memo_commit(memo);
 *     }
 *
 * A failure between the two marks leaves the memo half changed, so it is never handed out again. */
#ifndef COXETER_CORE_BASE_MEMO_H
#define COXETER_CORE_BASE_MEMO_H

#include "core/base/work.h"

/* A constant of the module that uses such memos. Its address tells the kinds apart. */
typedef struct {
    size_t state_bytes;
} MemoKind;

typedef struct Memo {
    Work work;     /* lasts as long as the memo */
    void *state;   /* zeroed at first */
    bool changing; /* a table that keeps a memo open between rows opens it anew if this is set */

    struct Memo *older; /* in the order of use */
    const void *group;
    const MemoKind *kind; /* NULL once it is to be dropped */
    Bytes key;
    int users;
    size_t held; /* by `work`, when it was last closed */
} Memo;

/* The memos of all the groups of one host. When one has grown, the stalest of the others make way,
 * until at most MAX_MEMOS hold at most WORK_MAX_BYTES together. */
typedef struct Memos {
    Memo *latest;
    bool (*memory_is_short)(void); /* if so, none is kept that has grown; may be NULL */
    bool reused;                   /* one was found since the host cleared this */
} Memos;

enum { MAX_MEMOS = 256 };

#define NO_KEY ((Bytes){"", 0})

/* The group's memo of that kind and key, or a new one. It stays open until `work` is rewound past
 * this point, and may point into the group. */
MUST_CHECK Status memo_open(Work *work, const void *group, const MemoKind *kind, Bytes key,
                            Memo **memo);

static inline void memo_begin(Memo *memo) {
    assert(!memo->changing);
    memo->changing = true;
}

static inline void memo_commit(Memo *memo) {
    memo->changing = false;
}

/* For one that is full: those who have it open may go on, and others get a new one. */
static inline void memo_retire(Memo *memo) {
    memo->kind = NULL;
}

/* Drops those that nobody has open; false if there are none. `memos` may be NULL. */
bool memos_drop_idle(Memos *memos);

/* Before a group is released. */
void memos_forget(Memos *memos, const void *group);

#endif
