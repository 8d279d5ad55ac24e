// SPDX-License-Identifier: GPL-2.0
/*
 * usage: person ANSWER COMMAND...
 * Run COMMAND on a terminal, and end as it does. Whenever it waits at a prompt,
 * run the shell line ANSWER with the prompt as $1, and type what that prints.
 */
#include <err.h>
#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define MAX_ANSWERS	40
#define EXIT_LOST	99

static void answer(int terminal, const char *script, const char *prompt)
{
	static unsigned int count;
	int status;
	pid_t pid;

	if (++count > MAX_ANSWERS)
		errx(EXIT_LOST, "too many questions");

	pid = fork();
	if (!pid) {
		dup2(terminal, STDOUT_FILENO);
		execlp("sh", "sh", "-c", script, "sh", prompt, NULL);
		_exit(EXIT_LOST);
	}
	if (pid < 0 || waitpid(pid, &status, 0) < 0 || status)
		errx(EXIT_LOST, "nothing to say to \"%s\"", prompt);
}

int main(int argc, char **argv)
{
	int terminal, status;
	char text[4096];
	ssize_t len;
	pid_t pid;

	if (argc < 3)
		errx(EXIT_LOST, "usage: person ANSWER COMMAND...");

	pid = forkpty(&terminal, NULL, NULL, NULL);
	if (pid < 0)
		err(EXIT_LOST, "forkpty");
	if (!pid) {
		execvp(argv[2], argv + 2);
		err(EXIT_LOST, "%s", argv[2]);
	}

	/* A prompt is written at once, and is the only output that ends in a space. */
	while ((len = read(terminal, text, sizeof(text) - 1)) > 0) {
		const char *newline;

		text[len] = '\0';
		fputs(text, stdout);
		fflush(stdout);
		newline = strrchr(text, '\n');
		if (text[len - 1] == ' ')
			answer(terminal, argv[1], newline ? newline + 1 : text);
	}

	waitpid(pid, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
