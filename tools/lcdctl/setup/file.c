// SPDX-License-Identifier: GPL-2.0
/*
 * Replacing a file that the machine needs to boot. At every moment it is whole,
 * in its old form or its new one, and a failure leaves nothing behind.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <mntent.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "setup.h"

#define MAX_FILE	(1024 * 1024)

/**
 * struct change - a file, and what is to become of it
 * @path: with no symbolic link at its end
 * @dir: its folder
 * @copy: the name that its old form is kept under
 * @old: that form, or NULL if there is no such file
 * @text: its new form
 * @st: its mode and owner
 */
struct change {
	struct buffer path, dir, copy;
	const char *old, *text;
	struct stat st;
};

/* Returns the file's text, which the caller frees, or NULL if there is no such file. */
char *load_file(const char *path)
{
	FILE *file = fopen(path, "r");
	char *text;
	size_t len;

	if (!file && errno == ENOENT)
		return NULL;
	text = calloc(1, MAX_FILE + 1);
	if (!file || !text)
		err(EXIT_FAILURE, "cannot read %s", path);

	len = fread(text, 1, MAX_FILE, file);
	if (ferror(file))
		err(EXIT_FAILURE, "cannot read %s", path);
	fclose(file);

	if (len == MAX_FILE)
		errx(EXIT_FAILURE, "%s is too large to be right, so it is left alone", path);
	if (strlen(text) != len)
		errx(EXIT_FAILURE,
		     "%s has zero bytes, so it is left alone; is it damaged, or saved as UTF-16?",
		     path);

	return text;
}

/* These return 0, or an errno. */
static int write_all(int fd, const char *text)
{
	while (*text) {
		ssize_t len = write(fd, text, strlen(text));

		if (len < 0)
			return errno;
		text += len;
	}

	return fsync(fd) ? errno : 0;
}

/* FAT has no modes or owners, and may refuse them. */
static int create(const struct change *c, const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_EXCL, 0600);
	int error;

	if (fd < 0)
		return errno;

	if (!fchown(fd, c->st.st_uid, c->st.st_gid) || errno == EPERM)
		fchmod(fd, c->st.st_mode & 07777);
	error = write_all(fd, text);
	if (close(fd) && !error)
		error = errno;
	if (error)
		unlink(path);

	return error;
}

/* It takes the first free name of PATH.SUFFIX, PATH.SUFFIX2 and so on. */
static int create_beside(const struct change *c, const char *suffix, const char *text,
			 struct buffer *name)
{
	int error = EEXIST;

	for (unsigned int i = 1; error == EEXIST; i++) {
		name->len = 0;
		append(name, "%s.%s", c->path.bytes, i > 1 ? numbered(suffix, i) : suffix);
		error = create(c, name->bytes, text);
	}

	return error;
}

static void sync_folder(const char *path)
{
	int fd = open(path, O_RDONLY | O_DIRECTORY);

	if (fd >= 0) {
		syncfs(fd);
		close(fd);
	}
}

static int put_in_place(const struct change *c)
{
	struct buffer fresh;
	int error = create_beside(c, "new", c->text, &fresh);

	if (error)
		return error;

	sync_folder(c->dir.bytes);
	if (rename(fresh.bytes, c->path.bytes)) {
		error = errno;
		unlink(fresh.bytes);
	}
	sync_folder(c->dir.bytes);

	return error;
}

static int replace(struct change *c)
{
	int error;

	if (!c->old)
		return put_in_place(c);

	error = create_beside(c, "bak", c->old, &c->copy);
	if (error)
		return error;

	/* If the file is gone after all, the copy is all that is left of it. */
	error = put_in_place(c);
	if (error && !access(c->path.bytes, F_OK))
		unlink(c->copy.bytes);

	return error;
}

/*
 * raspi-config makes the boot partition read-only through fstab. One that is so
 * for another reason may be damaged.
 */
static bool is_read_only_by_choice(const char *dir)
{
	const struct mntent *entry;
	bool chosen = false;
	struct statvfs fs;
	FILE *fstab;

	if (statvfs(dir, &fs) || !(fs.f_flag & ST_RDONLY))
		return false;
	fstab = setmntent("/etc/fstab", "r");
	if (!fstab)
		return false;

	while ((entry = getmntent(fstab))) {
		struct buffer options = { };

		append(&options, ",%s,", entry->mnt_opts);
		chosen |= !strcmp(entry->mnt_dir, dir) && strstr(options.bytes, ",ro,");
	}
	endmntent(fstab);

	return chosen;
}

static bool remount(const char *dir, const char *option)
{
	return run_program((const char *[]){ "mount", "-o", option, dir, NULL });
}

/* Ctrl-C waits until this is over. */
static int replace_undisturbed(struct change *c)
{
	sigset_t all, before;
	bool remounted;
	int error;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	remounted = is_read_only_by_choice(c->dir.bytes) && remount(c->dir.bytes, "remount,rw");
	error = replace(c);
	if (remounted && !remount(c->dir.bytes, "remount,ro"))
		warnx("%s is still writable", c->dir.bytes);
	sigprocmask(SIG_SETMASK, &before, NULL);

	return error;
}

static void make_folders(char *path)
{
	for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		mkdir(path, 0755);
		*slash = '/';
	}
}

static void locate(struct change *c, const char *path)
{
	char *real = realpath(path, NULL);

	append(&c->path, "%s", real ? real : path);
	append(&c->dir, "%.*s", (int)(strrchr(c->path.bytes, '/') - c->path.bytes),
	       c->path.bytes);
	free(real);

	if (stat(c->path.bytes, &c->st)) {
		c->st = (struct stat){ .st_mode = 0644 };
		make_folders(c->path.bytes);
	}
}

static void save(const char *path, const char *old, const char *text)
{
	struct change c = { .old = old, .text = text };
	char *now = load_file(path);
	int error;

	if (!now != !old || (now && strcmp(now, old)))
		errx(EXIT_FAILURE, "%s has changed meanwhile; run this again", path);
	free(now);

	locate(&c, path);
	error = replace_undisturbed(&c);
	if (error == EROFS)
		errx(EXIT_FAILURE,
		     "%s is read-only, so nothing has changed. Run this, and try again:\n"
		     "  sudo mount -o remount,rw %s", path, c.dir.bytes);
	if (error == ENOSPC)
		errx(EXIT_FAILURE,
		     "%s is full, so nothing has changed. Make room, and run this again",
		     c.dir.bytes);
	if (error)
		errx(EXIT_FAILURE, "cannot replace %s: %s", path, strerror(error));

	printf("Kept in %s.\n", path);
	if (old)
		printf("The old file is now %s.\n", c.copy.bytes);
}

/* With consent, turn the file from @old into @text. Returns whether it then is @text. */
bool offer_file(const struct options *options, const char *path, const char *old,
		const char *text)
{
	if (old && !strcmp(old, text)) {
		printf("%s has that already.\n", path);
		return true;
	}
	if (options->dry_run)
		return false;

	if (options->yes || (at_terminal() && ask_yes(true, "Keep that in %s?", path))) {
		save(path, old, text);
		return true;
	}

	printf("It is not kept over a reboot. To keep it, put it in %s, or give --yes.\n", path);
	return false;
}
