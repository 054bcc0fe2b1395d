#include "flame/lots.h"

/* `order` holds the lots that are short of a whole from its start, and the others from its end. */
static void share_out(const double *weights, size_t count, double *sizes, uint32_t *order,
                      fr_lot *lots)
{
    double total = 0;
    uint32_t greatest = 0;
    for (uint32_t i = 0; i < count; i++)
        total += weights[i], greatest = weights[i] > weights[greatest] ? i : greatest;

    size_t short_end = 0, long_start = count;
    for (uint32_t i = 0; i < count; i++) {
        sizes[i] = weights[i] / total * (double)count;
        order[sizes[i] < 1 ? short_end++ : --long_start] = i;
        lots[i] = (fr_lot){0, weights[i] > 0 ? i : greatest};
    }
    while (short_end && long_start < count) {
        const uint32_t poor = order[--short_end], rich = order[long_start];
        lots[poor] = (fr_lot){(uint32_t)(sizes[poor] * 0x1p32), rich};
        sizes[rich] -= 1 - sizes[poor];
        if (sizes[rich] < 1)
            order[short_end++] = order[long_start++];
    }
}

fr_lot *fr_lots_new(fr_call *call, const double *weights, size_t rows, size_t count)
{
    fr_lot *lots = fr_alloc(call, rows * count, sizeof *lots);
    double *sizes = fr_alloc(call, count, sizeof *sizes);
    uint32_t *order = fr_alloc(call, count, sizeof *order);
    if (!lots || !sizes || !order)
        return NULL;
    for (size_t row = 0; row < rows; row++)
        share_out(weights + row * count, count, sizes, order, lots + row * count);
    return lots;
}
