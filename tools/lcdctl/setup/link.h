/* SPDX-License-Identifier: GPL-2.0 */
/* Talking to a panel before it has a driver. A failed transfer ends the program. */
#ifndef SETUP_LINK_H
#define SETUP_LINK_H

#include <stdbool.h>
#include <stdint.h>

#include "../products.h"

/* In the order of pin-map, but for the second E, which only GPIO pins can have. */
enum pin { PIN_RS, PIN_RW, PIN_E, PIN_LIGHT, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_E2, PINS };

#define PORT_BITS	PIN_E2
#define NO_PIN		(~0U)

/* Longer than the slowest panels take for Clear, and for anything else */
#define CLEAR_US	7000
#define BYTE_US		100

/**
 * struct layout - how a port is wired to the panel
 * @name: for people
 * @parameter: its name in the overlay, or NULL if that is the board's default
 * @bits: the port's bit for each pin
 * @active_low: the light is usually on when its bit is low
 */
struct layout {
	const char *name, *parameter;
	uint8_t bits[PORT_BITS];
	bool active_low;
};

/**
 * struct link - the way to a controller
 * @fd: the I2C device
 * @send: sends the controller a byte, as data if @rs is set, and waits for it
 * @put: sets the port; NULL for a module, which has none
 * @layout: of that port
 * @light_high: the level of its light's bit
 * @oled: the controller is a WS0010
 * @four_lines: its memory is four lines of 20 cells, and not two of 40
 */
struct link {
	int fd;
	void (*send)(const struct link *link, bool rs, uint8_t byte);
	void (*put)(const struct link *link, uint8_t value);
	const struct layout *layout;
	bool light_high, oled, four_lines;
};

enum reading { READ_BACK, READ_WRONG, READ_NOTHING };

/* i2c.c */
int i2c_open(unsigned int bus, unsigned int address);
bool i2c_is_silent(unsigned int bus, unsigned int address);
void i2c_send_byte(int fd, uint8_t byte);
uint8_t i2c_receive_byte(int fd);
void i2c_write_register(int fd, uint8_t reg, uint8_t value);
uint8_t i2c_read_register(int fd, uint8_t reg);
void wait_us(unsigned int us);

/* port.c */
uint8_t port_bit(const struct link *link, enum pin pin);
uint8_t port_value(const struct link *link, bool rs, uint8_t nibble);
void port_start(struct link *link);
void port_light(struct link *link, bool high);

/* controller.c */
void controller_start(const struct link *link);
void controller_seek(const struct link *link, unsigned int line);
void controller_show(const struct link *link, const char *first, const char *second);

/* pcf8574.c. The layouts end with one that has no name. */
extern const struct layout pcf8574_layouts[];
bool pcf8574_detect(int fd);
void pcf8574_use(struct link *link, const struct layout *layout);
enum reading pcf8574_find_layout(struct link *link);

/* mcp230xx.c */
bool mcp_detect(int fd, enum product_kind *kind);
bool mcp_start(struct link *link, enum product_kind kind);

/* module.c */
bool module_is_oled(const struct product *product);
void module_start(struct link *link, const struct product *product);

/* gpio.c */
unsigned int gpio_count(unsigned int chip);
void gpio_start(struct link *link, unsigned int chip, const unsigned int pins[PINS]);
void gpio_stop(void);

#endif
