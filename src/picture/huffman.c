#include "picture/huffman.h"

#include <stdlib.h>

enum { SYMBOL_BITS = 16, SYMBOL_MASK = (1 << SYMBOL_BITS) - 1 };

static int compare_leaves(const void *first, const void *second)
{
    uint64_t a = *(const uint64_t *)first, b = *(const uint64_t *)second;
    return (a > b) - (a < b);
}

/* Leaves are in rising order and so are the nodes made from them, so the lightest is at the front
 * of one or the other. Returns the greatest depth. Flattening brings the weights closer together.
 */
static unsigned find_depths(const uint64_t *leaves, size_t n, unsigned flattening, uint16_t *depths)
{
    uint64_t weights[2 * FR_MOST_SYMBOLS];
    size_t parents[2 * FR_MOST_SYMBOLS];
    for (size_t leaf = 0; leaf < n; leaf++)
        weights[leaf] = fr_max(leaves[leaf] >> SYMBOL_BITS >> flattening, 1);

    for (size_t made = n, leaf = 0, node = n; made < 2 * n - 1; made++) {
        weights[made] = 0;
        for (int child = 0; child < 2; child++) {
            bool takes_leaf = leaf < n && (node == made || weights[leaf] <= weights[node]);
            size_t lightest = takes_leaf ? leaf++ : node++;
            weights[made] += weights[lightest];
            parents[lightest] = made;
        }
    }

    depths[2 * n - 2] = 0;
    for (size_t at = 2 * n - 2; at--;)
        depths[at] = depths[parents[at]] + 1; // NOLINT(clang-analyzer-core.*): all have a parent
    return depths[0];
}

static uint16_t reversed(unsigned bits, unsigned length)
{
    unsigned result = 0;
    for (; length; length--, bits >>= 1)
        result = result << 1 | (bits & 1);
    return (uint16_t)result;
}

void fr_huffman_codes(const uint32_t *counts, size_t symbols, unsigned longest, fr_code *codes)
{
    uint64_t leaves[FR_MOST_SYMBOLS];
    size_t n = 0;
    for (size_t symbol = 0; symbol < symbols; symbol++) {
        codes[symbol] = (fr_code){0, 0};
        if (counts[symbol])
            leaves[n++] = (uint64_t)counts[symbol] << SYMBOL_BITS | symbol;
    }
    if (n < 2)
        return;
    qsort(leaves, n, sizeof *leaves, compare_leaves);

    uint16_t depths[2 * FR_MOST_SYMBOLS];
    for (unsigned flattening = 0; find_depths(leaves, n, flattening, depths) > longest;)
        flattening++;
    for (size_t leaf = 0; leaf < n; leaf++)
        codes[leaves[leaf] & SYMBOL_MASK].length = depths[leaf];

    for (unsigned length = 1, next = 0; length <= longest; length++, next <<= 1)
        for (size_t symbol = 0; symbol < symbols; symbol++)
            if (codes[symbol].length == length)
                codes[symbol].bits = reversed(next++, length);
}
