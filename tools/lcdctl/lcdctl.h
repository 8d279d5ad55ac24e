/* SPDX-License-Identifier: GPL-2.0 */
/* The commands. Each returns if all went well, and otherwise exits. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <linux/kernel.h>
#include <stdbool.h>

#define EXIT_USAGE		2
#define MAX_SECONDS		999999

/* The command line. An option that was not given is NULL or false. */
struct request {
	const char *device;
	const char *file;
	const char *row;
	const char *column;
	const char *width;
	const char *height;
	const char *pick;
	const char *align;
	const char *seconds;
	const char *hold;
	bool all;
	bool free;
	bool follow;
	bool wrap;
	const char *bus;
	const char *address;
	const char *size;
	const char *rom;
	bool yes;
	bool dry_run;
	char **words;
	unsigned int count;
};

void run_bar(const struct request *request);
void run_big(const struct request *request);
void run_clear(const struct request *request);
void run_contrast(const struct request *request);
void run_doctor(const struct request *request);
void run_glyph(const struct request *request);
void run_light(const struct request *request);
void run_print(const struct request *request);
void run_setup(const struct request *request);
void run_show(const struct request *request);
void run_status(const struct request *request);
void run_test(const struct request *request);

/* input.c */
unsigned int input_range(const char *word, const char *what, unsigned int first,
			 unsigned int last);
unsigned int input_number(const char *word, const char *what, unsigned int last);
char *input_words(char **words, unsigned int count, char separator);
char *input_file(const char *path, bool program);
const char *input_name(const char *path);

#endif
