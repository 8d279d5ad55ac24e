// SPDX-License-Identifier: GPL-2.0
/* GPIO pins, as a port. R/W stays low, so the panel never drives a pin. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../display.h"
#include "link.h"

/* A bit is a line's place in the request. One that is not wired gets the last. */
static struct layout layout;
static unsigned int lines;
static int held = -1;

static int open_chip(unsigned int chip)
{
	int fd = open(numbered("/dev/gpiochip", chip), O_RDWR | O_CLOEXEC);

	if (fd < 0)
		err(EXIT_FAILURE, "cannot open /dev/gpiochip%u", chip);

	return fd;
}

unsigned int gpio_count(unsigned int chip)
{
	struct gpiochip_info info = { };
	int fd = open_chip(chip);

	if (ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info))
		err(EXIT_FAILURE, "cannot use /dev/gpiochip%u", chip);
	close(fd);

	return info.lines;
}

/* On a Pi 5 a write may be held back, but not past a read. */
static void put(const struct link *link, uint8_t value)
{
	struct gpio_v2_line_values values = { .bits = value, .mask = (1 << lines) - 1 };

	(void)link;
	if (ioctl(held, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) ||
	    ioctl(held, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		err(EXIT_FAILURE, "cannot set the pins");
	wait_us(1);
}

static void add_line(struct gpio_v2_line_request *request,
		     const unsigned int pins[PINS], enum pin pin)
{
	if (pins[pin] == NO_PIN) {
		layout.bits[pin] = PORT_BITS - 1;
		return;
	}

	layout.bits[pin] = request->num_lines;
	request->offsets[request->num_lines++] = pins[pin];
}

/* The lines go low in the order of the request, so E comes first. */
void gpio_start(struct link *link, unsigned int chip, const unsigned int pins[PINS])
{
	struct gpio_v2_line_request request = {
		.consumer = "lcdctl setup", .config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	int fd = open_chip(chip);

	add_line(&request, pins, PIN_E);
	for (enum pin pin = 0; pin < PORT_BITS; pin++)
		if (pin != PIN_E)
			add_line(&request, pins, pin);

	if (ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request)) {
		if (errno == EBUSY)
			errx(EXIT_FAILURE,
			     "one of those pins is in use; \"gpioinfo\" says by what");
		err(EXIT_FAILURE, "cannot take those pins");
	}
	close(fd);

	lines = request.num_lines;
	held = request.fd;
	link->put = put;
	link->layout = &layout;
	link->light_high = true;
	port_start(link);
}

/* Free the lines for the driver. A signal handler calls this too. */
void gpio_stop(void)
{
	if (held >= 0)
		close(held);
	held = -1;
}
