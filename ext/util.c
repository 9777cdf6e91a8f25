#include "util.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void *append(struct job *job, struct list *list, size_t size)
{
    if (list->count == list->room) {
        const int room = list->room + list->room / 2 + 4;
        void *more;
        if (list->room > INT_MAX / 2) {
            fail(job, NO_ROOM, 0, "a list outgrows this machine's int; use a smaller model");
            return NULL;
        }
        if (!(more = retake(job, list->item, (size_t)room, size))) return NULL;
        list->item = more;
        list->room = room;
    }
    return memset((char *)list->item + (size_t)list->count++ * size, 0, size);
}

enum status append_int(struct job *job, struct list *list, int value)
{
    int *item = append(job, list, sizeof *item);
    if (item) *item = value;
    return item ? OK : NO_ROOM;
}

void drop_list(struct job *job, struct list *list)
{
    give(job, list->item);
    list->item = NULL;
    list->count = list->room = 0;
}

char *join(struct job *job, const char *first, const char *second)
{
    char *text = take(job, strlen(first) + strlen(second) + 1, 1);
    if (text) (void)sprintf(text, "%s%s", first, second);
    return text;
}

static int upper(int c)
{
    return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c;
}

static int same_start(const char *a, const char *b, size_t length)
{
    size_t i;
    for (i = 0; i < length; i++)
        if (upper(a[i]) != upper(b[i])) return 0;
    return 1;
}

int same_word(const char *a, const char *b)
{
    return same_start(a, b, strlen(b) + 1);
}

int starts_with(const char *text, const char *prefix)
{
    return same_start(text, prefix, strlen(prefix));
}

int word_index(const char *word, const char *words)
{
    int i;
    for (i = 0;; i++) {
        const size_t length = strcspn(words, "|");
        if (length == strlen(word) && same_start(word, words, length)) return i;
        if (!words[length]) return -1;
        words += length + 1;
    }
}

int parse_whole(const char *word, long *value)
{
    double real;
    if (!parse_number(word, &real) || real != floor(real) || fabs(real) > 2147483647.0) return 0;
    *value = (long)real;
    return 1;
}

const char *exact_text(double value, char *text)
{
    int digits = 15;
    do (void)sprintf(text, "%.*g", digits, value == 0 ? 0 : value);
    while (strtod(text, NULL) != value && ++digits <= 17);
    return text;
}

const char *title_of(const struct job *job)
{
    return *job->model.title ? job->model.title : job->deck_name;
}
