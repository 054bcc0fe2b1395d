#include "picture/deflate.h"

#include <string.h>

#include "picture/huffman.h"

enum {
    WORD = 8,
    END_OF_BLOCK = 256,
    FIRST_MATCH = 257,
    SHORTEST_MATCH = 3,
    LONGEST_MATCH = 258,
    LONGEST_CODE = 14, /* one less than allowed, so that four fit in a word */

    LENGTH_SYMBOLS = 19,
    LONGEST_LENGTH_CODE = 7,
    MANY_UNUSED = 18, /* stands for 11 to 138 lengths of 0 */
    FEWEST_UNUSED = 11,
    MOST_UNUSED = 138,
};

typedef struct {
    uint8_t *out;
    uint64_t bits;
    unsigned count;
} bit_writer;

typedef struct {
    unsigned symbol, extra, extra_length;
} token;

static inline uint64_t low_byte_first(uint64_t word)
{
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    return __builtin_bswap64(word);
#else
    return word;
#endif
}

static inline uint64_t word_at(const uint8_t *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return low_byte_first(word);
}

/* At most 56 bits. */
static inline void put(bit_writer *to, uint64_t bits, unsigned count)
{
    to->bits |= bits << to->count;
    to->count += count;
    uint64_t word = low_byte_first(to->bits);
    memcpy(to->out, &word, sizeof word);
    to->out += to->count / 8;
    to->bits >>= to->count & ~7U;
    to->count &= 7;
}

static inline void put_token(bit_writer *to, const fr_code *codes, token item, unsigned trailing)
{
    fr_code code = codes[item.symbol];
    put(to, code.bits | (uint64_t)item.extra << code.length,
        code.length + item.extra_length + trailing);
}

/* A run's first zero stays a literal, for the matches to copy. */
static size_t find_stretches(const uint8_t *bytes, size_t size, fr_stretch *stretches)
{
    size_t n = 0, done = 0;
    for (size_t at = 0; at + WORD <= size;) {
        uint64_t before = 0, word;
        for (; at + WORD <= size && (word = word_at(bytes + at)); at += WORD)
            before = word;
        if (at + WORD > size)
            break;

        size_t start = at - (before ? (size_t)__builtin_clzll(before) / 8 : 0) + 1;
        while (at + WORD <= size && !(word = word_at(bytes + at)))
            at += WORD;
        at += word ? (size_t)__builtin_ctzll(word) / 8 : 0;
        stretches[n++] = (fr_stretch){(uint32_t)(start - done), (uint32_t)(at - start)};
        done = at;
    }
    stretches[n++] = (fr_stretch){(uint32_t)(size - done), 0};
    return n;
}

/* Takes the next match from a run, never leaving too few zeros for another. */
static inline token next_match(uint32_t *zeros)
{
    uint32_t length = *zeros;
    if (length > LONGEST_MATCH)
        length = length - LONGEST_MATCH < SHORTEST_MATCH ? length - SHORTEST_MATCH : LONGEST_MATCH;
    *zeros -= length;
    if (length == LONGEST_MATCH)
        return (token){FR_MOST_SYMBOLS - 1, 0, 0};

    unsigned excess = length - SHORTEST_MATCH;
    unsigned extra_length = 29 - (unsigned)__builtin_clz(excess | 4);
    return (token){FIRST_MATCH + 4 * extra_length + (excess >> extra_length),
                   excess & ((1U << extra_length) - 1), extra_length};
}

/* Four tallies, so that counting a common byte does not wait for its last count. */
static void count_symbols(const uint8_t *bytes, const fr_stretch *stretches, size_t n,
                          uint32_t *counts)
{
    uint32_t tallies[4][END_OF_BLOCK] = {{0}};
    for (size_t i = 0; i < n; i++) {
        const uint8_t *end = bytes + stretches[i].literals;
        for (; end - bytes >= 4; bytes += 4)
            tallies[0][bytes[0]]++, tallies[1][bytes[1]]++, tallies[2][bytes[2]]++,
                tallies[3][bytes[3]]++;
        while (bytes < end)
            counts[*bytes++]++;
        for (uint32_t zeros = stretches[i].zeros; zeros;)
            counts[next_match(&zeros).symbol]++;
        bytes += stretches[i].zeros;
    }
    for (size_t byte = 0; byte < END_OF_BLOCK; byte++)
        counts[byte] += tallies[0][byte] + tallies[1][byte] + tallies[2][byte] + tallies[3][byte];
    counts[END_OF_BLOCK] = 1;
}

/* The codes' lengths, themselves coded. The only distance is 1, and its code a single 0. */
static void put_header(bit_writer *to, const fr_code *codes)
{
    static const uint8_t order[LENGTH_SYMBOLS] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                  11, 4,  12, 3, 13, 2, 14, 1, 15};
    token tokens[FR_MOST_SYMBOLS + 1];
    uint32_t counts[LENGTH_SYMBOLS] = {0};
    size_t n = 0;
    for (unsigned symbol = 0; symbol < FR_MOST_SYMBOLS;) {
        unsigned unused = 0;
        while (unused < MOST_UNUSED && symbol + unused < FR_MOST_SYMBOLS &&
               !codes[symbol + unused].length)
            unused++;
        bool is_gap = unused >= FEWEST_UNUSED;
        tokens[n++] = is_gap ? (token){MANY_UNUSED, unused - FEWEST_UNUSED, 7}
                             : (token){codes[symbol].length, 0, 0};
        symbol += is_gap ? unused : 1;
    }
    tokens[n++] = (token){1, 0, 0};

    fr_code length_codes[LENGTH_SYMBOLS];
    for (size_t i = 0; i < n; i++)
        counts[tokens[i].symbol]++;
    fr_huffman_codes(counts, LENGTH_SYMBOLS, LONGEST_LENGTH_CODE, length_codes);

    put(to, 2 << 1, 3); /* not final, with codes of its own */
    put(to, FR_MOST_SYMBOLS - FIRST_MATCH, 5);
    put(to, 0, 5);
    put(to, LENGTH_SYMBOLS - 4, 4);
    for (size_t i = 0; i < LENGTH_SYMBOLS; i++)
        put(to, length_codes[order[i]].length, 3);
    for (size_t i = 0; i < n; i++)
        put_token(to, length_codes, tokens[i], 0);
}

static inline void put_literals(bit_writer *to, const fr_code *codes, const uint8_t *bytes,
                                size_t n)
{
    for (; n >= 4; n -= 4, bytes += 4) {
        fr_code a = codes[bytes[0]], b = codes[bytes[1]], c = codes[bytes[2]], d = codes[bytes[3]];
        uint64_t first = a.bits | (uint64_t)b.bits << a.length,
                 second = c.bits | (uint64_t)d.bits << c.length;
        put(to, first | second << (a.length + b.length), a.length + b.length + c.length + d.length);
    }
    for (; n; n--, bytes++)
        put(to, codes[*bytes].bits, codes[*bytes].length);
}

size_t fr_deflate(const uint8_t *bytes, size_t size, fr_stretch *workspace, uint8_t *out)
{
    const size_t n = find_stretches(bytes, size, workspace);
    uint32_t counts[FR_MOST_SYMBOLS] = {0};
    fr_code codes[FR_MOST_SYMBOLS];
    count_symbols(bytes, workspace, n, counts);
    fr_huffman_codes(counts, FR_MOST_SYMBOLS, LONGEST_CODE, codes);

    bit_writer header = {out, 0, 0};
    put_header(&header, codes);

    bit_writer to = header; /* a copy whose address goes nowhere stays in registers */
    for (size_t i = 0; i < n; i++) {
        const fr_stretch stretch = workspace[i];
        put_literals(&to, codes, bytes, stretch.literals);
        for (uint32_t zeros = stretch.zeros; zeros;)
            put_token(&to, codes, next_match(&zeros), 1);
        bytes += (size_t)stretch.literals + stretch.zeros;
    }
    put_token(&to, codes, (token){END_OF_BLOCK, 0, 0}, 0);

    /* An empty stored block pads to a whole byte. */
    put(&to, 0, 3);
    put(&to, 0, (8 - to.count) % 8);
    put(&to, 0xFFFF0000, 32);
    return (size_t)(to.out - out);
}
