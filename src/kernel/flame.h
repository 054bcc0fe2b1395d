/* Part of template.h: the straight moves of a flame's points. The compiler makes these vectors. */

static TARGET bool map_points(const fr_affine *shared_map, const double *restrict x,
                              const double *restrict y, size_t n, double *restrict to_x,
                              double *restrict to_y)
{
    const fr_affine map = *shared_map;
    int64_t far = 0;
    for (size_t i = 0; i < n; i++) {
        to_x[i] = map.a * x[i] + map.c * y[i] + map.e;
        to_y[i] = map.b * x[i] + map.d * y[i] + map.f;
        far |= fr_is_near(to_x[i], to_y[i]) ? 0 : 1;
    }
    return !far;
}

static TARGET void aim(const fr_sight *shared_sight, const double *restrict x,
                       const double *restrict y, const double *restrict colour, size_t n,
                       int32_t *restrict cells, int32_t *restrict shades)
{
    const fr_sight sight = *shared_sight;
    const double width = sight.width, height = sight.height, last = sight.shades - 1;
    for (size_t i = 0; i < n; i++) {
        const double column = sight.camera.a * x[i] + sight.camera.c * y[i] + sight.camera.e,
                     row = sight.camera.b * x[i] + sight.camera.d * y[i] + sight.camera.f,
                     shade = colour[i] * sight.shades + sight.rounding,
                     lifted = shade > 0 ? shade : 0;
        const bool is_seen = (column >= 0) & (column < width) & (row >= 0) & (row < height);
        cells[i] = (int32_t)(is_seen ? row : 0) * sight.width + (int32_t)(is_seen ? column : -1);
        shades[i] = (int32_t)(lifted < last ? lifted : last);
    }
}
