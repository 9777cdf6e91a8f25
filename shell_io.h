/* Messages, the text of a deck, fem.fil, and the listing. */
#ifndef SHELL_IO_H
#define SHELL_IO_H

#include "shell.h"

/* Messages go to standard error as DECK:LINE: error: ...; line 0 is none. fail() returns status.
 * A reader may go on after BAD_MODEL, to report several errors at once. */
enum status fail(struct job *job, enum status status, long line, const char *format, ...)
    PRINTF_LIKE(4);
void warn(struct job *job, long line, const char *format, ...) PRINTF_LIKE(3);

void clear_progress(struct job *job);

enum { WORD_SIZE = 64 };
#define LARGEST_NUMBER 1e30

/* A deck's text, whatever its encoding and line ends. */
struct deck {
    FILE *file;
    long size, line;
    long next; /* the character to come: Unicode, '\n' for any line end, or EOF */
    int after_return;
    enum { BYTES, UTF16_LITTLE, UTF16_BIG } encoding;
    enum { COMMA_UNCLEAR, COMMA_SEPARATES, COMMA_IS_DECIMAL } comma;
    /* The word last read, and what came before it: */
    char word[WORD_SIZE];
    long word_line;
    int starts_line, empty_cell, tabs, commas, has_point, has_decimal_comma;
};

enum status open_deck(struct job *job, struct deck *deck);
void close_deck(struct deck *deck);
void rewind_deck(struct deck *deck);
void advance(struct deck *deck);
int read_line(struct deck *deck, char *text, size_t size); /* as UTF-8; 0 if it was cut to fit */
int read_word(struct deck *deck);                          /* 0 at the end of the deck */
int parse_number(const char *word, double *value);         /* 0 unless finite and all used */

/* Read the classic records and the word after them, which is empty at the end of the deck. */
enum status read_classic(struct job *job, struct deck *deck);
enum status read_classic_alone(struct job *job, struct deck *deck);
void check_material(struct job *job, long line, long number, const struct section *section);
enum status check_model(struct job *job);

/* Refuse an output, named prefix + suffix, that is the deck; or any of the classic outputs. */
enum status protect_deck(struct job *job, FILE *deck, const char *prefix, const char *suffix);
enum status protect_classic_deck(struct job *job, struct deck *deck);

/* Open the file named prefix + suffix; "-" is standard output. NULL has been reported. */
struct output *open_output(struct job *job, const char *prefix, const char *suffix);
enum status close_output(struct job *job, struct output *out);
void print(struct output *out, const char *format, ...) PRINTF_LIKE(2);
void print_reals(struct output *out, const double *value, int count); /* 13 columns each */
void print_heading(struct output *out, const char *heading);
enum status announce(struct job *job); /* the summary, on standard output */

extern const char *const resultant_names[RESULTANTS];
extern const struct writer listing_writer, keep_writer;
void observe_solver(void *self, const struct frontal_view *view);

#endif
