/* Small things that every part of ext/ wants: growing arrays, words, and exact numbers as text. */
#ifndef UTIL_H
#define UTIL_H

#include "shell_io.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* An array that grows. Zero is an empty one. */
struct list {
    void *item;
    int count, room;
};
void *append(struct job *job, struct list *list, size_t size); /* a zeroed item, or NULL */
enum status append_int(struct job *job, struct list *list, int value);
void drop_list(struct job *job, struct list *list);

const char *title_of(const struct job *job); /* the model's, or else the deck's name */
char *join(struct job *job, const char *first, const char *second);
int same_word(const char *a, const char *b);           /* in any letter case */
int starts_with(const char *text, const char *prefix); /* in any letter case */
int word_index(const char *word, const char *words);   /* in a list "a|b|c", or -1 */
int parse_whole(const char *word, long *value);

/* The fewest digits, from 15 up, that read back as the same number. */
enum { REAL_SIZE = 32 };
const char *exact_text(double value, char *text);

#endif
