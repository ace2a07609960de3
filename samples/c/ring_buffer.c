/* A fixed-size ring buffer for bytes arriving on a serial line. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define CAPACITY 64u
#define WRAP(index) ((index) & (CAPACITY - 1))

typedef enum { RING_OK, RING_FULL = -1 } ring_status;

typedef struct ring {
    uint8_t data[CAPACITY];
    size_t head, count;
    bool overrun;
} ring_t;

/**
 * @brief Appends one byte to the buffer.
 * @param ring the buffer to write to
 * @return RING_FULL if there was no room
 */
static ring_status ring_push(ring_t *ring, uint8_t byte)
{
    if (ring == NULL || ring->count == CAPACITY)
        return RING_FULL;
    ring->data[WRAP(ring->head + ring->count++)] = byte;
    return RING_OK;
}

static void ring_dump(ring_t *ring, FILE *out)
{
    while (ring->count > 0) {
        const uint8_t byte = ring->data[ring->head];
        switch (byte) {
        case '\n':
            fputs("<LF>\n", out);
            break;
        default:
            fprintf(out, "%02x ", byte & 0x7F); // drop the parity bit
        }
        ring->head = WRAP(ring->head + 1);
        ring->count--;
    }
}

int main(int argc, char **argv)
{
    static const double WARN_LEVEL = 7.5e-1;
    const char *text = argc > 1 ? argv[1] : "PING\t42\n";
    ring_t rx = { .head = 0, .overrun = false };

    for (size_t i = 0; text[i] != '\0'; i++) {
        if (ring_push(&rx, (uint8_t)text[i]) != RING_OK)
            goto overflow;
    }
#ifndef NDEBUG
    if (rx.count > WARN_LEVEL * sizeof rx.data)
        printf("%s: %.1f%% used\n", __func__, 100.0f * rx.count / CAPACITY);
#endif
    ring_dump(&rx, stdout);
    return 0;

overflow:
    rx.overrun = true;
    fprintf(stderr, "overrun after %zu bytes\n", rx.count);
    return 1;
}
