#include "timed.h"
#include "extension.h"

static enum status form_and_time(struct job *job)
{
    double *matrices = take(job, (size_t)job->model.elements, TIMED_ENTRIES * sizeof(double));
    struct element el;
    int e;
    if (!matrices) return NO_ROOM;
    for (e = 0; e < job->model.elements; e++) {
        get_element(job, e, &el);
        if (el.rows != TIMED_ROWS) return fail(job, BAD_MODEL, 0, "time four-node shells only");
        el.kind->stiffness(&el, matrices + (size_t)e * TIMED_ENTRIES);
    }
    return time_solver(job, matrices);
}

int main(int argc, char **argv)
{
    static const struct writer *const no_writers[] = {NULL};
    static struct extension extension;
    static struct job job;
    static struct program program;
    struct deck deck;
    enum status status;
    program = full_program;
    program.analyse = form_and_time;
    program.writers = no_writers;
    status = start_job(&job, &program, argc, argv);
    job.extension = &extension;
    if (status == OK && (status = open_deck(&job, &deck)) == OK) status = run_job(&job, &deck);
    end_job(&job);
    return (int)status;
}
