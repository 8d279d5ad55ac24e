// SPDX-License-Identifier: GPL-2.0
/* The machine's programs, its device tree, and its devices' folders in /sys. */
#include <endian.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "setup.h"

bool is_pi(void)
{
	return pi_config() && !access(DEVICE_TREE, F_OK);
}

/* @words ends with NULL. Returns whether there is such a program, and it succeeded. */
bool run_program(const char *const *words)
{
	int status;
	pid_t pid;

	if (posix_spawnp(&pid, words[0], NULL, NULL, (char *const *)words, environ))
		return false;

	return waitpid(pid, &status, 0) == pid && WIFEXITED(status) && !WEXITSTATUS(status);
}

/* @sign is a path that exists once the module is there, or if it is built in. */
void load_module(const char *module, const char *sign)
{
	if (access(sign, F_OK))
		run_program((const char *[]){ "modprobe", "-q", module, NULL });
}

/* The path in the device tree of @device's node. False if it has none. */
bool node_path(const char *device, struct buffer *path)
{
	struct buffer link = { };
	char *target;

	append(&link, "%s/of_node", device);
	target = realpath(link.bytes, NULL);
	path->len = 0;
	append(path, "%s", target ? target + strlen(DEVICE_TREE) : "");
	free(target);

	return path->len;
}

static bool label_path(const char *label, struct buffer *path)
{
	return read_file(DEVICE_TREE "/__symbols__", label, path) ||
	       read_file(DEVICE_TREE "/aliases", label, path);
}

bool has_label(const char *label)
{
	struct buffer path;

	return label_path(label, &path);
}

bool is_node(const char *device, const char *label_or_path)
{
	struct buffer path, wanted;

	if (!node_path(device, &path))
		return false;
	if (*label_or_path == '/')
		return !strcmp(path.bytes, label_or_path);

	return label_path(label_or_path, &wanted) && !strcmp(path.bytes, wanted.bytes);
}

/* Returns false if the property has no cell @index. */
bool node_cell(const char *device, const char *property, size_t index, uint32_t *cell)
{
	struct buffer path = { };
	ssize_t len;
	int fd;

	append(&path, "%s/of_node/%s", device, property);
	fd = open(path.bytes, O_RDONLY);
	if (fd < 0)
		return false;

	len = pread(fd, cell, sizeof(*cell), index * sizeof(*cell));
	close(fd);
	if (len != sizeof(*cell))
		return false;

	*cell = be32toh(*cell);
	return true;
}

/* Each of these paths lasts until the next call of its function. */
const char *bus_device(unsigned int bus)
{
	static char path[64];

	snprintf(path, sizeof(path), I2C_DEVICES "/i2c-%u", bus);
	return path;
}

const char *board_device(unsigned int bus, unsigned int address)
{
	static char path[64];

	snprintf(path, sizeof(path), I2C_DEVICES "/%u-%04x", bus, address);
	return path;
}

const char *chip_device(unsigned int chip)
{
	static char path[64];

	snprintf(path, sizeof(path), GPIO_DEVICES "/gpiochip%u", chip);
	return path;
}
