/* A string builder that remembers a failure, so that callers check once, at the end. */
#ifndef COXETER_TEXT_BASE_BUFFER_H
#define COXETER_TEXT_BASE_BUFFER_H

#include <string.h>

#include "core/base/work.h"

/* The longest text that is read or printed. */
#define MAX_TEXT_BYTES ((size_t)256 << 20)

/* As given: any bytes, not terminated. */
typedef struct {
    const char *bytes;
    size_t length;
} Text;

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

typedef struct {
    Work *work;
    char *bytes;
    size_t length, capacity;
    Status status;
    _Alignas(8) char first[512]; /* short texts need no allocation; so a Buffer must not move */
} Buffer;

static inline void buffer_init(Buffer *buffer, Work *work) {
    buffer->work = work;
    buffer->bytes = buffer->first;
    buffer->length = 0;
    buffer->capacity = sizeof buffer->first;
    buffer->status = COX_OK;
}

char *buffer_enlarge(Buffer *buffer, size_t more);

/* Where `more` bytes and a terminator can be written, or NULL. The caller adds to the length. */
static inline char *buffer_reserve(Buffer *buffer, size_t more) {
    if (more < buffer->capacity - buffer->length) return buffer->bytes + buffer->length;
    return buffer_enlarge(buffer, more);
}

/* The text so far, terminated. */
static inline const char *buffer_text(Buffer *buffer) {
    buffer->bytes[buffer->length] = '\0';
    return buffer->bytes;
}

static inline void buffer_add_bytes(Buffer *buffer, const void *bytes, size_t count) {
    char *out = buffer_reserve(buffer, count);
    if (!out) return;
    memcpy(out, bytes, count);
    buffer->length += count;
}

static inline void buffer_add(Buffer *buffer, const char *text) {
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_add_int(Buffer *buffer, int value);

/* For a short piece: at most 255 bytes. */
PRINTF_LIKE(2) void buffer_printf(Buffer *buffer, const char *format, ...);

/* Remembers a failure that was met while printing. False once the buffer has failed. */
static inline bool buffer_note(Buffer *buffer, Status status) {
    if (buffer->status == COX_OK) buffer->status = status;
    return buffer->status == COX_OK;
}

/* Accounts for long printing, as work_spend. False once the buffer has failed. */
bool buffer_goes_on(Buffer *buffer, size_t steps);

#endif
