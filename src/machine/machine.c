/* Each plane has two blocks of lanes. The first holds the pixels that are still going, packed
 * together: the last fills any gap, and new ones are set up in batches at the end. Those that have
 * ended wait in the second block, until there are enough to finish together. */
#include "machine/machine.h"

enum {
    STEPS_BETWEEN_REVIEWS = 24,
    INSTRUCTION_EFFORT = 4,       /* between that of a sum and that of a sine */
    WORK_BETWEEN_POLLS = 1 << 11, /* instructions */
    CACHED_VALUES = 4096,         /* as many as the fastest cache holds */
};

typedef struct {
    const fr_program *program;
    const fr_kernel *kernel;
    const fr_machine_tile *tile;
    fr_samples samples;
    fr_planes planes;
    size_t lanes, waiting_from;

    size_t admitted, live, waiting;
    uint64_t round, deadline; /* no pixel reaches the limit before that round */
    uint64_t born[FR_MOST_MACHINE_LANES];
    uint16_t place[FR_MOST_MACHINE_LANES], waiting_place[FR_MOST_MACHINE_LANES];
} machine;

static double *plane(const machine *self, size_t number)
{
    return self->planes.values + number * self->planes.stride;
}

static void perform(const machine *self, const fr_routine *routine, size_t first, size_t end)
{
    self->kernel->operate(self->program->code + routine->start, routine->length, &self->planes,
                          first, end);
}

static void copy_lane(const machine *self, fr_plane_list list, size_t to, size_t from)
{
    for (size_t i = 0; i < list.count; i++) {
        double *values = plane(self, list.planes[i]);
        values[to] = values[from];
    }
}

static void admit(machine *self, size_t count)
{
    for (size_t input = 0; input < FR_STEPS_PLANE; input++)
        memcpy(plane(self, input) + self->live, self->tile->input[input] + self->admitted,
               count * sizeof(double));
    perform(self, &self->program->routines[FR_SETUP], self->live, self->live + count);
    for (; count--; self->live++) {
        self->born[self->live] = self->round;
        self->place[self->live] = (uint16_t)self->admitted++;
    }
}

static void finish_waiting(machine *self)
{
    const fr_routine *finish = &self->program->routines[FR_FINISH];
    const size_t first = self->waiting_from;
    perform(self, finish, first, first + self->waiting);

    const double *counts = plane(self, finish->planes[0]) + first,
                 *levels = plane(self, finish->planes[1]) + first,
                 *tags = plane(self, finish->planes[2]) + first,
                 *endings = plane(self, FR_ENDING_PLANE) + first;
    for (size_t i = 0; i < self->waiting; i++) {
        const size_t place = self->waiting_place[i];
        const double if_inside =
            endings[i] == FR_AT_THE_LIMIT ? FR_LEVEL_UNDECIDED : FR_LEVEL_NEVER_ESCAPES;
        self->samples.counts[place] = (uint32_t)counts[i];
        self->samples.levels[place] = counts[i] != 0 ? levels[i] : if_inside;
        if (self->samples.tags)
            self->samples.tags[place] = tags[i];
    }
    self->waiting = 0;
}

/* The last live pixel fills the gap, so callers work from the end backwards. */
static void retire(machine *self, size_t lane, fr_ending ending)
{
    const size_t seat = self->waiting_from + self->waiting, last = --self->live;
    copy_lane(self, self->program->reported, seat, lane);
    plane(self, FR_STEPS_PLANE)[seat] = (double)(int64_t)(self->round - self->born[lane]);
    plane(self, FR_ENDING_PLANE)[seat] = ending;
    self->waiting_place[self->waiting++] = self->place[lane];

    copy_lane(self, self->program->lasting, lane, last);
    self->born[lane] = self->born[last], self->place[lane] = self->place[last];
    if (self->waiting == self->lanes)
        finish_waiting(self);
}

static void put_through(machine *self, const fr_routine *routine, fr_ending ending)
{
    uint16_t ended[FR_MOST_MACHINE_LANES + 1];
    perform(self, routine, 0, self->live);
    size_t n = self->kernel->find_breaches(plane(self, routine->planes[0]),
                                           plane(self, routine->planes[1]), self->live, ended);
    while (n--)
        retire(self, ended[n], ending);
}

static void retire_the_old(machine *self, uint32_t steps)
{
    uint64_t oldest = self->round;
    for (size_t lane = self->live; lane--;) {
        if (self->round - self->born[lane] >= steps)
            retire(self, lane, FR_AT_THE_LIMIT);
        else
            oldest = fr_min(oldest, self->born[lane]);
    }
    self->deadline = oldest + steps;
}

/* As many lanes as the cache has room for, but enough to share the cost of interpreting. */
static void lay_out(machine *self, double *values)
{
    const fr_program *program = self->program;
    size_t lanes = FR_MOST_MACHINE_LANES;
    if (lanes * program->plane_count > CACHED_VALUES)
        lanes /= 2;
    while ((2 * lanes + FR_MOST_LANES) * program->plane_count > FR_MACHINE_VALUES)
        lanes /= 2;

    self->lanes = lanes;
    self->waiting_from = lanes + FR_MOST_LANES;
    self->planes =
        (fr_planes){values, self->waiting_from + lanes, program->table, program->table_size};
    for (size_t i = 0; i < program->constant.count; i++) {
        double *constant = plane(self, program->constant.planes[i]);
        for (size_t lane = 0; lane < self->planes.stride; lane++)
            constant[lane] = program->constants[i];
    }
}

void fr_machine_run(const fr_program *program, uint32_t steps, const fr_kernel *kernel,
                    const fr_machine_tile *tile, double *values, size_t n, fr_samples samples,
                    const fr_task *task)
{
    machine self = {.program = program, .kernel = kernel, .tile = tile, .samples = samples};
    lay_out(&self, values);
    const fr_routine *review = &program->routines[FR_REVIEW];

    for (size_t turn = 1, work = 0, effort = 0; self.live || self.admitted < n; turn++) {
        const size_t room = self.lanes - self.live;
        if (self.admitted < n && room >= self.lanes / 4)
            admit(&self, fr_min(room, n - self.admitted));
        if (!steps)
            retire_the_old(&self, steps);

        for (size_t phase = 0; phase < program->phases && self.live; phase++) {
            const fr_routine *step = &program->routines[FR_FIRST_STEP + phase];
            self.round++;
            put_through(&self, step, FR_BY_A_STEP);
            if (self.round >= self.deadline)
                retire_the_old(&self, steps);
            work += step->length + 1;
            effort += (step->length + 1) * (self.live + FR_MOST_LANES) * INSTRUCTION_EFFORT;
        }
        if (review->length && turn % STEPS_BETWEEN_REVIEWS == 0)
            put_through(&self, review, FR_BY_A_REVIEW);

        if (work < WORK_BETWEEN_POLLS)
            continue;
        if (fr_task_spend(task, effort))
            break;
        work = effort = 0;
    }
    finish_waiting(&self);
}

void fr_machine_conclude(const fr_program *program, const fr_kernel *kernel, const double *re,
                         const double *im, double *values, size_t n, fr_samples samples)
{
    machine self = {.program = program, .kernel = kernel};
    lay_out(&self, values);
    const fr_routine *finish = &program->routines[FR_FINISH];
    double *steps = plane(&self, FR_STEPS_PLANE), *endings = plane(&self, FR_ENDING_PLANE);
    const double *new_counts = plane(&self, finish->planes[0]);

    for (size_t first = 0; first < n; first += self.lanes) {
        const size_t count = fr_min(self.lanes, n - first), size = count * sizeof(double);
        uint32_t *counts = samples.counts + first;
        memcpy(plane(&self, FR_RE_PLANE), re + first, size);
        memcpy(plane(&self, FR_IM_PLANE), im + first, size);
        for (size_t i = 0; i < count; i++)
            steps[i] = counts[i], endings[i] = counts[i] ? FR_BY_A_STEP : FR_AT_THE_LIMIT;

        perform(&self, &program->routines[FR_SETUP], 0, count);
        perform(&self, finish, 0, count);
        for (size_t i = 0; i < count; i++)
            counts[i] = (uint32_t)new_counts[i];
        if (samples.tags)
            memcpy(samples.tags + first, plane(&self, finish->planes[2]), size);
    }
}

#define AS_NAME(name, results) {#name, results},
const fr_operation_name fr_operation_names[FR_OPERATION_COUNT] = {FR_OPERATIONS(AS_NAME)};

void fr_machine_evaluate(fr_operation operation, const double *operands, double *results)
{
    double values[FR_MOST_OPERANDS][FR_MOST_LANES] = {{0}};
    for (size_t i = 0; i < FR_MOST_OPERANDS; i++)
        values[i][0] = operands[i];
    const fr_instruction instruction = {(uint16_t)operation, {0, 1}, {0, 1, 2, 3, 4, 5}};
    fr_kernel_at(0)->operate(&instruction, 1,
                             &(fr_planes){.values = *values, .stride = FR_MOST_LANES}, 0, 1);
    results[0] = values[0][0], results[1] = values[1][0];
}
