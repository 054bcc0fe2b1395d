/* Numbered tasks, performed on several threads and collected in order on the calling one. */
#ifndef FR_JOB_H
#define FR_JOB_H

#include "call.h"

typedef struct fr_crew fr_crew;

typedef struct {
    uint64_t number;
    unsigned worker; /* from 0; each worker meets its tasks in rising order */
    void *output;    /* output_capacity bytes, for collect */
    size_t output_size;
    uint64_t failed_step;
    fr_crew *crew;
} fr_task;

typedef struct {
    uint64_t task_count;
    unsigned workers;
    size_t output_capacity;
    void *context;

    /* Any status but FR_OK makes this the last task. Must not allocate. */
    fr_status (*perform)(void *context, fr_task *task);

    /* Optional. */
    void (*collect)(void *context, fr_call *call, const fr_task *task);
} fr_job;

static inline unsigned fr_workers_for(const fr_call *call, uint64_t task_count)
{
    return (unsigned)fr_max(1, fr_min(call->threads, task_count));
}

/* A job of one worker runs on the calling thread, as does one whose threads will not start. */
fr_status fr_job_run(fr_call *call, const fr_job *job);

/* A long task asks this every few milliseconds, and returns at once if so. */
bool fr_task_cancelled(const fr_task *task);

/* The same, after some effort, counted in steps of z^2 + c on the quickest path. It also says to
 * stop once the call's allowance is spent. No task's effort may depend on the kernel. */
bool fr_task_spend(const fr_task *task, uint64_t effort);

/* A collect function that hands each task's output to the host. */
void fr_emit_output(void *context, fr_call *call, const fr_task *task);

#endif
