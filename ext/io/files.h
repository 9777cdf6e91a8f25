/* Results are written under a passing name and renamed when all of them are whole. */
#ifndef FILES_H
#define FILES_H

#include "extension.h"

FILE *create_pending(struct job *job, const char *path);
enum status commit_pending(struct job *job);
void discard_pending(struct job *job);

/* A scratch file of this run alone, which vanishes when it is closed or the run is killed. */
FILE *create_private_scratch(struct job *job);

#endif
