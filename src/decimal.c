#include "decimal.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    DECIDING_DIGITS = 780, /* a tie between two doubles has at most 768 */
    ROOM_FOR_EXPONENT = 32,
    VAST_EXPONENT = 1000 * 1000 * 1000,
};

typedef struct {
    const char *at, *end;
} cursor;

/* The number is digits * 10^exponent. */
typedef struct {
    char digits[DECIDING_DIGITS + ROOM_FOR_EXPONENT];
    size_t count;
    long long exponent;
    bool has_digit, has_more;
} figures;

static bool take(cursor *text, char first, char last)
{
    bool is_there = text->at < text->end && *text->at >= first && *text->at <= last;
    text->at += is_there;
    return is_there;
}

static void skip_space(cursor *text)
{
    while (take(text, ' ', ' ') || take(text, '\t', '\r'))
        continue;
}

static int take_sign(cursor *text)
{
    return !take(text, '+', '+') && take(text, '-', '-') ? -1 : 1;
}

static void take_digits(cursor *text, figures *found, bool is_fraction)
{
    while (take(text, '0', '9')) {
        char digit = text->at[-1];
        found->has_digit = true;
        found->exponent -= is_fraction;
        if (found->count == DECIDING_DIGITS) {
            found->exponent++;
            found->has_more |= digit != '0';
        } else if (found->count || digit != '0') {
            found->digits[found->count++] = digit;
        }
    }
}

static bool take_exponent(cursor *text, figures *found)
{
    if (!take(text, 'e', 'e') && !take(text, 'E', 'E'))
        return true;
    long long sign = take_sign(text), exponent = 0;
    const char *first = text->at;
    while (take(text, '0', '9'))
        exponent = exponent < VAST_EXPONENT ? 10 * exponent + (text->at[-1] - '0') : exponent;
    found->exponent += sign * exponent;
    return text->at > first;
}

/* strtod rounds correctly, and with no decimal point in its text the locale has no say. */
bool fr_read_decimal(const char *text, size_t size, double *number)
{
    cursor rest = {text, text + size};
    figures found;
    found.count = 0, found.exponent = 0, found.has_digit = found.has_more = false;

    skip_space(&rest);
    int sign = take_sign(&rest);
    take_digits(&rest, &found, false);
    if (take(&rest, '.', '.'))
        take_digits(&rest, &found, true);
    if (!found.has_digit || !take_exponent(&rest, &found))
        return false;
    skip_space(&rest);

    (void)snprintf(found.digits + found.count, ROOM_FOR_EXPONENT, "%de%lld", found.has_more,
                   found.exponent - 1);
    *number = sign * strtod(found.digits, NULL);
    return rest.at == rest.end;
}
