/* What the full program keeps beside a job, and the tables that it hands to the flow. */
#ifndef EXTENSION_H
#define EXTENSION_H

#include "shell.h"
#include "shell_io.h"

struct extension {
    struct pending *pending; /* files that wait to replace their earlier selves */
    struct csv *csv;
};

extern const struct program full_program;

/* The whole command line; returns the exit code. */
int run_command(int argc, char **argv);

/* shell mesh SHAPE [KEY=VALUE]... */
enum status mesh_command(struct job *job, int argc, char **argv);

extern const struct writer csv_writer;
enum status write_classic(struct job *job, struct output *out);

#endif
