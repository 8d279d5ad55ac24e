/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of "lcdctl setup" share. */
#ifndef SETUP_H
#define SETUP_H

#include "../lcdctl.h"
#include "../scan.h"
#include "../system.h"
#include "link.h"
#include "overlay.h"

#define PLATFORM_DEVICES	"/sys/bus/platform/devices"
#define GPIO_DEVICES		"/sys/bus/gpio/devices"

/* The label of the bus on a Pi's header pins 3 and 5 */
#define HEADER_BUS		"i2c_arm"

/* The two rows that the panel is left with */
#define GREETING_TOP		"textlcd"
#define GREETING_BELOW		"is ready"

#define NOT_GIVEN		(~0U)

/**
 * struct options - the command line, checked
 * @bus: or NOT_GIVEN
 * @address: or NOT_GIVEN
 * @columns: or 0
 * @rows: or 0
 * @rom: or NULL
 * @product: the board that was named, or NULL
 * @gpio: GPIO pins were named in its place
 * @yes: take each default, and keep the result
 * @dry_run: change no file, and bind nothing
 */
struct options {
	unsigned int bus, address;
	unsigned int columns, rows;
	const char *rom;
	const struct product *product;
	bool gpio, yes, dry_run;
};

/**
 * struct panel - what has been found out
 * @gpio: it is on GPIO pins, and not on I2C
 * @chip: the number of the GPIO chip
 * @pins: its lines, or NO_PIN
 * @bus: the number of the I2C bus
 * @address: of the board
 * @product: what that board is
 * @layout: of a PCF8574 backpack, and otherwise NULL
 * @columns: its width
 * @rows: its height
 * @rom: its character-rom
 * @split: the right half of its only row is the second line of memory
 * @active_low: its light is on when that pin is low
 * @supply_5v: it is an ST7032 that runs at 5 V
 * @earlier: how it was described before; this has a name only if config.txt did so
 * @abandoned: addresses on its bus whose lines in config.txt are to go
 */
struct panel {
	bool gpio;
	unsigned int chip, pins[PINS];
	unsigned int bus, address;
	const struct product *product;
	const struct layout *layout;
	unsigned int columns, rows;
	const char *rom;
	bool split, active_low, supply_5v;
	struct overlay earlier;
	bool abandoned[I2C_ADDRESSES];
};

/* options.c */
struct options read_options(const struct request *request);
bool parse_address(const char *text, unsigned int *address);
bool parse_size(const char *text, unsigned int *columns, unsigned int *rows);
const char *parse_rom(const char *text);
const char *product_word(const struct product *product);

/* ask.c */
bool at_terminal(void);
bool is_asking(const struct options *options);
PRINTF(2) const char *ask(const char *usual, const char *format, ...);
PRINTF(2) bool ask_yes(bool usual, const char *format, ...);
unsigned int ask_number(const char *question, unsigned int usual, unsigned int first,
			unsigned int last);

/* machine.c */
bool is_pi(void);
bool run_program(const char *const *words);
void load_module(const char *module, const char *sign);
bool node_path(const char *device, struct buffer *path);
bool is_node(const char *device, const char *label_or_path);
bool has_label(const char *label);
bool node_cell(const char *device, const char *property, size_t index, uint32_t *cell);
const char *bus_device(unsigned int bus);
const char *board_device(unsigned int bus, unsigned int address);
const char *chip_device(unsigned int chip);

/* find.c */
void find_panel(const struct options *options, struct panel *panel);

/* board.c */
void print_boards(unsigned int bus, unsigned int address);
void start_board(const struct options *options, struct panel *panel, struct link *link);

/* pins.c */
extern const char *const pin_parameters[PINS];
void start_pins(const struct options *options, struct panel *panel, struct link *link);
void ask_second_enable(const struct options *options, struct panel *panel);

/* questions.c */
void check_size(const struct options *options, const struct panel *panel);
void ask_about_panel(const struct options *options, struct panel *panel,
		     struct link *link);

/* describe.c */
bool takes_overlay(const struct panel *panel);
void describe_overlay(const struct panel *panel, struct overlay *overlay);
const char *device_name(const struct panel *panel);

/* node.c */
void print_node(const struct panel *panel);
bool node_describes(const char *device, const struct panel *panel);

/* keep-line.c */
bool is_for_panel(const struct overlay *overlay, const void *data);
bool find_earlier_line(struct panel *panel);
void keep_line(const struct options *options, struct panel *panel);
void keep_bus_on(const struct options *options);

/* keep-rule.c */
void keep_rule(const struct options *options, const struct panel *panel);

/* file.c */
char *load_file(const char *path);
bool offer_file(const struct options *options, const char *path, const char *old,
		const char *text);

/* driver.c */
bool is_foreign(unsigned int bus, unsigned int address, struct buffer *driver);
bool panel_device(const struct panel *panel, struct buffer *device);
bool device_display(const char *device, struct display *d);
void recall_display(struct panel *panel);
void take_from_driver(const struct options *options, const struct panel *panel);
void give_back(void);
void unbind_abandoned(const struct panel *panel);

/* bind.c */
void bring_up(const struct panel *panel);

#endif
