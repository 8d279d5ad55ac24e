// SPDX-License-Identifier: GPL-2.0
/*
 * usage: guest [!]PATTERN...
 * Run the tests whose "topic: name (node)" the last matching glob selects.
 * Without a device tree, those that need a node are left out.
 * SHARE=K/N in the environment keeps every Nth of them, from the Kth.
 */
#include <fnmatch.h>
#include <glob.h>
#include <signal.h>
#include <stdarg.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <termios.h>

#include "harness.h"

#define TREE		"/proc/device-tree/"
#define LIMIT_SECONDS	600
#define MAX_NODES	32
#define MAX_TESTS	512

/* Shared with the test's processes, so that it outlives them. */
static struct ledger {
	char failure[2048];
	char note[256];
	char nodes[MAX_NODES][64];
	int n_nodes;
	bool modules_changed;
} *ledger;

static pid_t runner;
static int passed, failed;
static struct test tests[MAX_TESTS];
static int n_tests;

void add_test(struct test test)
{
	if (n_tests == MAX_TESTS)
		abort();
	tests[n_tests++] = test;
}

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	if (!ledger->failure[0])
		vsnprintf(ledger->failure, sizeof(ledger->failure), format, args);
	va_end(args);

	if (getpid() == runner)
		printf("not ok - the harness: %s\n", ledger->failure);
	exit(1);
}

/* Say where a loop has got to, in case it fails. */
void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(ledger->note, sizeof(ledger->note), format, args);
	va_end(args);
}

void add_node(const char *node)
{
	int i = 0;

	while (i < ledger->n_nodes && strcmp(ledger->nodes[i], node))
		i++;
	EXPECT(i < MAX_NODES);
	if (i == ledger->n_nodes)
		strcpy(ledger->nodes[ledger->n_nodes++], node);
	write_file(LCDSIM_DIR "/add", node);
}

void remove_node(const char *node)
{
	write_file(LCDSIM_DIR "/remove", node);
}

int load_module(const char *name, const char *parameters)
{
	int fd = must_open(format("/modules/%s.ko", name), O_RDONLY);
	int error = error_of(syscall(SYS_finit_module, fd, parameters, 0));

	close(fd);
	return error;
}

int unload_module(const char *name)
{
	ledger->modules_changed = true;
	return error_of(syscall(SYS_delete_module, name, O_NONBLOCK));
}

static void clean_up(void)
{
	while (ledger->n_nodes) {
		const char *node = ledger->nodes[--ledger->n_nodes];

		try_write(LCDSIM_DIR "/remove", node, strlen(node));
	}

	write_file(LCDSIM_DIR "/plug", "\n");

	if (ledger->modules_changed) {
		unload_module("textlcd_i2c");
		unload_module("textlcd");
		EQUAL(load_module("textlcd", ""), 0);
		EQUAL(load_module("textlcd-i2c", ""), 0);
	}
}

/* Returns the wait status, once all that the test spawned is gone too. */
static int run_apart(const struct test *test, const char *node)
{
	pid_t pid = fork();
	int status;

	EXPECT(pid >= 0);
	if (!pid) {
		setpgid(0, 0);
		alarm(LIMIT_SECONDS);
		test->run(node);
		exit(0);
	}

	EQUAL(waitpid(pid, &status, 0), pid);
	kill(-pid, SIGKILL);
	while (wait(NULL) > 0)
		;
	return status;
}

static bool run(const struct test *test, const char *node, const char *title)
{
	const char *complaint;
	int status;

	memset(ledger, 0, sizeof(*ledger));
	status = run_apart(test, node);
	clean_up();
	complaint = next_complaint();

	if (!status && !complaint && !ledger->failure[0]) {
		printf("ok - %s\n", title);
		return true;
	}

	printf("not ok - %s\n", title);
	if (WIFSIGNALED(status))
		printf("# %s\n", strsignal(WTERMSIG(status)));
	if (ledger->failure[0])
		printf("# %s\n", ledger->failure);
	if (ledger->note[0])
		printf("# at %s\n", ledger->note);
	for (; complaint; complaint = next_complaint())
		printf("# logged: %s\n", complaint);
	return false;
}

static bool selected(const char *title, char **patterns)
{
	bool yes = *patterns && **patterns == '!';

	for (; *patterns; patterns++) {
		bool against = **patterns == '!';

		if (!fnmatch(*patterns + against, title, 0))
			yes = !against;
	}
	return yes;
}

static bool in_share(void)
{
	const char *share = getenv("SHARE");
	static int seen;
	int k, n;

	if (!share)
		return true;
	if (sscanf(share, "%d/%d", &k, &n) != 2 || k < 1 || k > n)
		fail("SHARE is \"%s\", not K/N", share);
	return seen++ % n == k - 1;
}

static void run_if_selected(const struct test *test, const char *node,
			    const char *title, char **patterns)
{
	if (!selected(title, patterns) || !in_share())
		return;
	if (run(test, node, title))
		passed++;
	else
		failed++;

	/* Or the next test's kernel messages could cut into the line. */
	tcdrain(STDOUT_FILENO);
}

static void run_on_each_node(const struct test *test, char **patterns)
{
	glob_t found;

	if (!test->nodes) {
		run_if_selected(test, NULL, test->name, patterns);
		return;
	}
	if (!exists(TREE))
		return;
	if (glob(format(TREE "%s", test->nodes), GLOB_BRACE, NULL, &found))
		fail("no node matches %s", test->nodes);

	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *node = found.gl_pathv[i] + strlen(TREE);

		run_if_selected(test, node, format("%s (%s)", test->name, node),
				patterns);
	}
	globfree(&found);
}

int main(int argc, char **argv)
{
	ledger = mmap(NULL, sizeof(*ledger), PROT_READ | PROT_WRITE,
		      MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (argc < 2 || ledger == MAP_FAILED || prctl(PR_SET_CHILD_SUBREAPER, 1))
		return 1;

	setlinebuf(stdout);
	runner = getpid();
	log_open();
	puts("KTAP version 1");

	for (int i = 0; i < n_tests; i++)
		run_on_each_node(&tests[i], argv + 1);
	printf("1..%d\n", passed + failed);
	return failed || !passed;
}
