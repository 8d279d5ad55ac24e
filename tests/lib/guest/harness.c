// SPDX-License-Identifier: GPL-2.0
/* Checks, files, time, processes and the kernel's log. */
#include <signal.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <syslog.h>
#include <time.h>

#include "harness.h"

#define MAX_FILE	4096

/* The runner and the test share its position, so a line is read only once. */
static int kmsg;

void equal(long got, long wanted, const char *what)
{
	if (got != wanted)
		fail("%s is %ld, not %ld", what, got, wanted);
}

void within(long got, long low, long high, const char *what)
{
	if (got < low || got > high)
		fail("%s is %ld, not %ld to %ld", what, got, low, high);
}

static const char *printable(const char *text)
{
	const char *out = "";

	for (const unsigned char *c = (const void *)text; *c; c++)
		out = format(*c < ' ' || *c > '~' ? "%s\\x%02x" : "%s%c", out, *c);
	return out;
}

void same_text(const char *got, const char *wanted, const char *what)
{
	if (strcmp(got, wanted))
		fail("%s\n#   is  \"%s\"\n#   not \"%s\"", what, printable(got),
		     printable(wanted));
}

int error_of(long result)
{
	return result < 0 ? errno : 0;
}

char *format(const char *format, ...)
{
	va_list args;
	char *text;
	int length;

	va_start(args, format);
	length = vasprintf(&text, format, args);
	va_end(args);
	EXPECT(length >= 0);
	return text;
}

char *repeat(const char *text, int times)
{
	char *all = format("%*s", (int)strlen(text) * times, ""), *end = all;

	while (times--)
		end = stpcpy(end, text);
	return all;
}

int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		fail("cannot open %s: %m", path);
	return fd;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

char *read_file(const char *path)
{
	int fd = must_open(path, O_RDONLY);
	char text[MAX_FILE];
	ssize_t size = read(fd, text, sizeof(text));

	if (size < 0)
		fail("cannot read %s: %m", path);
	close(fd);
	return format("%.*s", (int)size, text);
}

int try_write(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY), error;
	ssize_t written;

	if (fd < 0)
		return errno;

	written = write(fd, bytes, size);
	error = error_of(written);
	close(fd);
	if (!error)
		EQUAL(written, size);
	return error;
}

void write_file(const char *path, const char *text)
{
	int error = try_write(path, text, strlen(text));

	if (error)
		fail("cannot write \"%s\" to %s: %s", printable(text), path,
		     strerror(error));
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 * NS_PER_MS + now.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * NS_PER_MS };

	EQUAL(nanosleep(&time, NULL), 0);
}

/* QEMU could not wake up, so the kernel turns back once devices have slept. */
void sleep_and_wake(void)
{
	write_file("/sys/module/suspend/parameters/pm_test_delay", "0");
	write_file("/sys/power/pm_test", "devices");
	write_file("/sys/power/state", "freeze");
}

pid_t spawn(void (*job)(int number), int number)
{
	pid_t pid = fork();

	EXPECT(pid >= 0);
	if (!pid) {
		job(number);
		exit(0);
	}
	return pid;
}

void join(pid_t pid)
{
	int status;

	EQUAL(waitpid(pid, &status, 0), pid);
	EQUAL(status, 0);
}

/* For a job that never ends by itself. */
void stop(pid_t pid)
{
	int status;

	EQUAL(kill(pid, SIGKILL), 0);
	EQUAL(waitpid(pid, &status, 0), pid);
	EQUAL(status, SIGKILL);
}

void log_open(void)
{
	kmsg = must_open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(kmsg, 0, SEEK_END);
}

/* The driver core adds a line of its own to that of a driver that fails. */
static bool is_complaint(int level, const char *line)
{
	return level <= LOG_WARNING && !strstr(line, "failed with error") &&
	       (!strncmp(line, "textlcd", 7) || !strncmp(line, "lcdsim", 6));
}

/* The next warning or error from the driver or a panel, or NULL. */
const char *next_complaint(void)
{
	char record[2048], *line;
	ssize_t size;

	while ((size = read(kmsg, record, sizeof(record) - 1)) > 0) {
		record[size] = '\0';
		record[strcspn(record, "\n")] = '\0';
		line = record + strcspn(record, ";") + 1;
		if (is_complaint(atoi(record), line))
			return format("%s", line);
	}
	FAILS(size, EAGAIN);
	return NULL;
}

void complained_once(const char *words)
{
	const char *line = next_complaint();

	if (!line || !strstr(line, words))
		fail("the log should say \"%s\", and has: %s", words,
		     line ?: "nothing");

	line = next_complaint();
	if (line)
		fail("the log has a second line: %s", line);
}
