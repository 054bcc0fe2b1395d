#include "job.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

enum {
    SLOTS_PER_WORKER = 4, /* how far workers may run ahead of a slow task */
    TICK_NANOSECONDS = 20 * 1000 * 1000,
    NANOSECONDS = 1000 * 1000 * 1000,
};

typedef struct {
    fr_task task;
    bool ready;
} slot;

typedef struct {
    fr_crew *crew;
    unsigned number;
    pthread_t thread;
} worker;

struct fr_crew {
    fr_call *call;
    fr_job job;
    pid_t process;
    sigset_t host_signals;
    worker *workers;
    unsigned started;
    slot *slots;
    unsigned slot_count;
    atomic_bool cancelled;
    _Atomic uint64_t spent;

    pthread_mutex_t lock; /* guards what follows, and the slots */
    pthread_cond_t slot_freed, task_done;
    uint64_t taken, performed, collected, end;
    fr_status status;
    uint64_t failed_step;
};

static void tick(const fr_crew *crew, uint64_t performed)
{
    const fr_call *call = crew->call;
    double fraction = (double)performed / (double)fr_max(1, crew->job.task_count);
    call->tick(call->host,
               call->done_before + fraction * (1 - call->done_before - call->left_after));
}

bool fr_task_cancelled(const fr_task *task)
{
    fr_crew *crew = task->crew;
    if (!crew->started)
        tick(crew, crew->performed);
    return atomic_load_explicit(&crew->cancelled, memory_order_relaxed);
}

bool fr_task_spend(const fr_task *task, uint64_t effort)
{
    const uint64_t allowance = task->crew->call->allowance;
    return (allowance && atomic_fetch_add(&task->crew->spent, effort) + effort > allowance) ||
           fr_task_cancelled(task);
}

void fr_emit_output(void *context, fr_call *call, const fr_task *task)
{
    (void)context;
    call->emit(call->host, task->output, task->output_size);
}

static slot *slot_of(const fr_crew *crew, uint64_t number)
{
    return &crew->slots[number % crew->slot_count];
}

static fr_task take_task(fr_crew *crew, unsigned worker_number)
{
    uint64_t number = crew->taken++;
    void *output = slot_of(crew, number)->task.output;
    return (fr_task){.number = number, .worker = worker_number, .output = output, .crew = crew};
}

/* The earliest failure wins, so the error is the same at any thread count. */
static void record(fr_crew *crew, const fr_task *task, fr_status status)
{
    crew->performed++;
    *slot_of(crew, task->number) = (slot){*task, true};
    if (status != FR_OK && task->number < crew->end) {
        crew->end = task->number + (status == FR_FINISHED);
        crew->status = status;
        crew->failed_step = task->failed_step;
    }
}

static bool all_performed(const fr_crew *crew)
{
    return crew->taken >= crew->end && crew->performed == crew->taken;
}

static void *work(void *argument)
{
    const worker *self = argument;
    fr_crew *crew = self->crew;

    pthread_mutex_lock(&crew->lock);
    while (crew->taken < crew->end && !crew->cancelled) {
        if (crew->job.collect && crew->taken - crew->collected == crew->slot_count) {
            pthread_cond_wait(&crew->slot_freed, &crew->lock);
            continue;
        }
        fr_task task = take_task(crew, self->number);
        pthread_mutex_unlock(&crew->lock);
        fr_status status = crew->job.perform(crew->job.context, &task);
        pthread_mutex_lock(&crew->lock);

        record(crew, &task, status);
        if (crew->job.collect || all_performed(crew))
            pthread_cond_signal(&crew->task_done);
    }
    pthread_mutex_unlock(&crew->lock);
    return NULL;
}

/* The calling thread holds the lock with signals blocked: a host's handler may never return. */
static void lock_quietly(fr_crew *crew)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &crew->host_signals);
    pthread_mutex_lock(&crew->lock);
}

static void unlock_quietly(fr_crew *crew)
{
    pthread_mutex_unlock(&crew->lock);
    pthread_sigmask(SIG_SETMASK, &crew->host_signals, NULL);
}

/* Workers inherit the blocked signals, so none ever lands on a thread without an interpreter. */
static void start_workers(fr_crew *crew)
{
    lock_quietly(crew);
    for (; crew->started < crew->job.workers; crew->started++) {
        worker *next = &crew->workers[crew->started];
        *next = (worker){.crew = crew, .number = crew->started};
        if (pthread_create(&next->thread, NULL, work, next) != 0)
            break;
    }
    unlock_quietly(crew);
}

static void dismiss(void *argument)
{
    fr_crew *crew = argument;

    /* The child of a callback's fork has none of the threads, and maybe a held lock. */
    if (crew->cancelled || crew->process != getpid())
        return;

    lock_quietly(crew);
    crew->cancelled = true;
    pthread_cond_broadcast(&crew->slot_freed);
    unlock_quietly(crew);
    for (unsigned i = 0; i < crew->started; i++)
        pthread_join(crew->workers[i].thread, NULL);
    pthread_cond_destroy(&crew->slot_freed);
    pthread_cond_destroy(&crew->task_done);
    pthread_mutex_destroy(&crew->lock);
}

static void wait_one_tick(fr_crew *crew)
{
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += TICK_NANOSECONDS;
    until.tv_sec += until.tv_nsec / NANOSECONDS;
    until.tv_nsec %= NANOSECONDS;
    pthread_cond_timedwait(&crew->task_done, &crew->lock, &until);
}

static slot *next_to_collect(const fr_crew *crew)
{
    slot *next = slot_of(crew, crew->collected);
    return crew->job.collect && crew->collected < crew->end && next->ready ? next : NULL;
}

static fr_status supervise(fr_crew *crew)
{
    lock_quietly(crew);
    while (next_to_collect(crew) || !all_performed(crew)) {
        if (!next_to_collect(crew))
            wait_one_tick(crew);
        slot *next = next_to_collect(crew);
        uint64_t performed = crew->performed;
        unlock_quietly(crew);

        if (next)
            crew->job.collect(crew->job.context, crew->call, &next->task);
        tick(crew, performed);
        if (crew->process != getpid())
            return FR_FORKED;

        lock_quietly(crew);
        if (next) {
            next->ready = false;
            crew->collected++;
            pthread_cond_broadcast(&crew->slot_freed);
        }
    }
    unlock_quietly(crew);
    return crew->status;
}

static fr_status work_alone(fr_crew *crew)
{
    while (crew->taken < crew->end) {
        fr_task task = take_task(crew, 0);
        record(crew, &task, crew->job.perform(crew->job.context, &task));
        if (crew->job.collect && task.number < crew->end)
            crew->job.collect(crew->job.context, crew->call, &task);
        tick(crew, crew->performed);
    }
    return crew->status;
}

static fr_crew *new_crew(fr_call *call, const fr_job *job)
{
    unsigned slot_count = job->workers > 1 ? job->workers * SLOTS_PER_WORKER : 1;
    fr_crew *crew = fr_alloc(call, 1, sizeof *crew);
    worker *workers = fr_alloc(call, job->workers, sizeof *workers);
    slot *slots = fr_alloc(call, slot_count, sizeof *slots);
    if (!crew || !workers || !slots)
        return NULL;
    for (unsigned i = 0; i < slot_count; i++) {
        slots[i].task.output = fr_alloc(call, 1, job->output_capacity);
        if (!slots[i].task.output)
            return NULL;
    }

    *crew = (fr_crew){.call = call,
                      .job = *job,
                      .process = getpid(),
                      .workers = workers,
                      .slots = slots,
                      .slot_count = slot_count,
                      .end = job->task_count,
                      .lock = PTHREAD_MUTEX_INITIALIZER,
                      .slot_freed = PTHREAD_COND_INITIALIZER,
                      .task_done = PTHREAD_COND_INITIALIZER};
    return fr_defer(call, dismiss, crew) ? crew : NULL;
}

fr_status fr_job_run(fr_call *call, const fr_job *job)
{
    fr_crew *crew = new_crew(call, job);
    if (!crew)
        return FR_NO_MEMORY;

    if (job->workers > 1)
        start_workers(crew);
    fr_status status = crew->started ? supervise(crew) : work_alone(crew);
    dismiss(crew);
    call->failed_step = crew->failed_step;
    call->spent = crew->spent;
    return status == FR_FINISHED ? FR_OK : status;
}
