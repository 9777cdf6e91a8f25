/* The full program: the tables that extend the classic flow, and the commands round it. */
#include "extension.h"
#include "io/files.h"
#include "io/system.h"
#include "util.h"

#include <string.h>

static const struct option options[] = {
    {"--csv", "PREFIX", "results as PREFIX-nodes.csv, -elements.csv, -stresses.csv, -steps.csv"},
    {NULL, NULL, NULL}};

static const struct element_kind *const kinds[] = {NULL, &bds_kind};

static const struct writer *const writers[] = {&listing_writer, &keep_writer, &csv_writer, NULL};

static const struct command {
    const char *name;
    enum status (*run)(struct job *job, int argc, char **argv);
} commands[] = {{"mesh", mesh_command}};

static enum status plan(struct job *job)
{
    const enum status status = check_supports(job);
    return status == OK ? prefront(job) : status;
}

static enum status analyse(struct job *job)
{
    static const struct step empty;
    struct step step = empty;
    step.kind = "static";
    step.value = 1;
    return solve_step(job, &step);
}

const struct program full_program = {
    "usage: shell [OPTIONS] [DECK]           DECK defaults to fem.fil; - is standard input\n"
    "       shell mesh SHAPE [KEY=VALUE]...  write a fem.fil; alone, it lists the shapes\n",
    options,
    kinds,
    COUNT(kinds),
    writers,
    read_classic_alone,
    plan,
    analyse,
    create_pending,
    create_private_scratch};

static enum status solve_deck(struct job *job)
{
    struct deck deck;
    enum status status = open_deck(job, &deck);
    if (status == OK) status = run_job(job, &deck);
    if (status == OK) status = commit_pending(job);
    return status == OK ? announce(job) : status;
}

int run_command(int argc, char **argv)
{
    static const struct extension empty;
    struct extension extension = empty;
    const struct command *command = NULL;
    struct job job;
    enum status status;
    int i;
    for (i = 0; argc > 1 && i < COUNT(commands); i++)
        if (!strcmp(argv[1], commands[i].name)) command = &commands[i];
    system_survive_failed_writes();
    status = start_job(&job, &full_program, command ? 1 : argc, argv);
    job.extension = &extension;
    if (command) {
        job.deck_name = NULL;
        status = command->run(&job, argc - 2, argv + 2);
    } else if (status == OK && job.deck_name) status = solve_deck(&job);
    discard_pending(&job);
    end_job(&job);
    return (int)status;
}
