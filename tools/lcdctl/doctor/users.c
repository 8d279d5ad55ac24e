// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: the other programs that use a display. */
#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"

static bool is_node_of(const struct display *d, const char *path)
{
	struct stat node, st;

	return !stat(d->node, &node) && !stat(path, &st) && S_ISCHR(st.st_mode) &&
	       st.st_rdev == node.st_rdev;
}

static bool has_open(const char *process, const struct display *d)
{
	struct buffer pattern = { };
	glob_t files = { };
	bool found = false;

	append(&pattern, "%s/fd/*", process);
	glob(pattern.bytes, GLOB_NOSORT, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc && !found; i++) {
		char target[sizeof("/dev/")] = "";

		/* A look at any other file could hang, on a dead NFS mount. */
		found = readlink(files.gl_pathv[i], target, sizeof(target) - 1) > 0 &&
			!strcmp(target, "/dev/") && is_node_of(d, files.gl_pathv[i]);
	}
	globfree(&files);

	return found;
}

/* "lcdctl status --follow" keeps no file open, so its command line must tell. */
static bool follows_status(const char *process, const struct display *d)
{
	const char *word, *end, *device = NULL;
	struct display shown = { };
	struct buffer line;
	bool status = false;

	if (!read_file(process, "cmdline", &line))
		return false;

	end = line.bytes + line.len;
	for (word = line.bytes; word < end; word += strlen(word) + 1) {
		const char *value = NULL;

		if (!strncmp(word, "--d", strlen("--d")))
			value = strchr(word, '=') ? strchr(word, '=') + 1 : "";
		else if (!strncmp(word, "-d", strlen("-d")))
			value = word + strlen("-d");

		if (value)
			device = *value || word + strlen(word) == end ? value :
				 word + strlen(word) + 1;
		status |= !strcmp(word, "status");
	}

	return status && display_find(&shown, device) && is_node_of(d, shown.node);
}

/* Only root can see the files of another user's process. */
static bool is_hidden(const char *process)
{
	struct buffer files = { };

	append(&files, "%s/fd", process);
	return access(files.bytes, R_OK) && errno == EACCES;
}

/* Returns whether it has named @process. */
static bool note_user(const char *process, const struct display *d)
{
	int pid = atoi(last_part(process));
	struct buffer name;

	if (pid == getpid() || !read_file(process, "comm", &name))
		return false;

	if (!strcmp(name.bytes, "lcdctl") && follows_status(process, d))
		printf("note: \"lcdctl status --follow\" (process %d) keeps writing to %s\n",
		       pid, d->node);
	else if (has_open(process, d))
		printf("note: %s (process %d) has %s open\n", name.bytes, pid, d->node);
	else if (!strcmp(name.bytes, "LCDd") && is_hidden(process))
		printf("note: LCDd (process %d) is running, and may have %s open\n", pid, d->node);
	else
		return false;

	return true;
}

void note_users(const struct display *d)
{
	glob_t processes = { };
	bool found = false;

	glob("/proc/[0-9]*", 0, NULL, &processes);
	for (size_t i = 0; i < processes.gl_pathc; i++)
		found |= note_user(processes.gl_pathv[i], d);
	globfree(&processes);

	if (found)
		puts("  Such a program may write over your text. Stop it, or its service:\n"
		     "  \"sudo systemctl stop lcdproc\" for LCDd, or textlcd-status.");
	else if (in_container())
		puts("note: programs outside this container may use it too");
	else if (is_hidden("/proc/1"))
		puts("note: only \"sudo lcdctl doctor\" can see other users' programs");
}
