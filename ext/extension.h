/* What the full program keeps beside a job, and the tables that it hands to the flow. */
#ifndef EXTENSION_H
#define EXTENSION_H

#include "shell.h"
#include "shell_io.h"

#include "util.h"

/* The most nodes or elements that a deck or a command may generate. */
enum { MAX_GENERATED = 4000000 };

struct extension {
    long next_problem;        /* the line where it starts */
    struct list notes;        /* of char *, for the listing */
    const char **instance[2]; /* by node, and by element; NULL unless instances repeat a number */
    int lists_nodal_forces;
    struct list tasks, terms; /* of struct task and struct term: what is to be solved */
    struct list sets;         /* of struct set */
    int batch;                /* how many load cases share a reading of the scratch */
    double started, progress_time;
    struct pending *pending; /* files that wait to replace their earlier selves */
    struct list lines;       /* of struct section_line */
    const int *best_order;   /* NULL if none beats the deck's */
    struct scene *scene;     /* if a picture, a section or VTK needs it */
    struct path *path;
    const struct path_point *point; /* of the step being reported, if it is on a path */
    struct bent_cylinder *cylinder;
    long stop_after;
    int has_path, is_stopped;
    struct csv *csv;
    struct output *page, *vtk, *links, *energies;
};

extern const struct program full_program;

/* The whole command line; returns the exit code. */
int run_command(int argc, char **argv);

/* shell mesh SHAPE [KEY=VALUE]... */
enum status mesh_command(struct job *job, int argc, char **argv);

enum status prepare_model(struct job *job); /* what the newer elements need, once a deck is read */
enum status find_directors(struct job *job);
enum status plan_solution(struct job *job);
void show_progress(struct job *job, const struct frontal_view *view);

/* shell graph [KEY=VALUE]... FILE... */
enum status graph_command(struct job *job, int argc, char **argv);

/* shell element KIND [KEY=VALUE]... */
enum status element_command(struct job *job, int argc, char **argv);

/* shell convert [OPTIONS] DECK FILE */
enum status convert_command(struct job *job, int argc, char **argv);
enum status check_options(struct job *job);

enum status add_note(struct job *job, const char *text);
extern const struct writer more_listing_writer, csv_writer, scene_writer, section_writer,
    svg_writer, html_writer, vtk_writer;
enum status draw_refusal(struct job *job);

#endif
