// SPDX-License-Identifier: GPL-2.0
/* What probe, write and the worker do in the kernel. */
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>

#include "rig.h"

static const struct textlcd_model *model_of(const struct sim_config *panel)
{
	static const struct textlcd_model *const models[SIM_MODELS] = {
		[SIM_HD44780] = &textlcd_hd44780,
		[SIM_WS0010] = &textlcd_ws0010,
		[SIM_AIP31068] = &textlcd_aip31068,
		[SIM_ST7032] = &textlcd_st7032,
		[SIM_RW1063] = &textlcd_rw1063,
	};
	static const struct textlcd_model *const oleds[SIM_PRODUCTS] = {
		[SIM_NEWHAVEN_CW] = &textlcd_us2066,
		[SIM_NEWHAVEN_AW] = &textlcd_us2066_newhaven_aw,
		[SIM_WIDEHK] = &textlcd_us2066_widehk,
		[SIM_SUNLIKE] = &textlcd_us2066_sunlike,
	};

	if (panel->model == SIM_US2066)
		return oleds[panel->product];
	if (panel->model == SIM_ST7032 && panel->supply_5v)
		return &textlcd_st7032_5v;

	return models[panel->model];
}

static void describe(struct textlcd_config *config, const struct rig_kind *kind)
{
	const struct sim_config *panel = &kind->panel;
	const struct textlcd_model *model = model_of(panel);
	const struct textlcd_map *map = model->maps[panel->rows];
	bool folded = panel->rows > map->lines && !panel->two_controllers;

	*config = (struct textlcd_config){
		.model = model,
		.map = *map,
		.controllers = 1 + panel->two_controllers,
		.width = panel->columns,
		.height = panel->rows,
		.row_cells = max(panel->columns, folded ? panel->fold : min(map->cells, 40)),
		.glyph_slots = SIM_SLOTS - panel->missing_slots,
		.clock_hz = kind->clock_hz ?: model->slowest_hz,
		.contrast = 50,
		.only_5x8 = model->only_5x8,
		.only_multiline = model->only_multiline,
		.self_lit = model->set_brightness,
		.split = panel->split_row,
		.safe_to_read = kind->safe_to_read,
	};
}

static struct gpio_desc *request(struct rig *rig, const struct rig_kind *kind,
				 unsigned int pin)
{
	struct gpio_desc *line = &rig->lines[__builtin_ctz(pin)];

	*line = (struct gpio_desc){
		&rig->panel, pin, kind->can_sleep, kind->open_drain & pin
	};
	gpiod_direction_output(line, pin == SIM_BACKLIGHT);

	return line;
}

static struct textlcd_bus *wire_gpio(struct rig *rig,
				     const struct rig_kind *kind)
{
	unsigned int count = kind->panel.eight_bit ? 8 : 4;
	struct textlcd_gpio *gpio = &rig->gpio;

	gpio->single_ended = kind->open_drain;
	gpio->data_lines = count;
	gpio->enable_lines = rig->config.controllers;
	for (unsigned int i = 0; i < gpio->enable_lines; i++)
		gpio->lines[count + i] = request(rig, kind, SIM_E << i);
	if (kind->panel.has_rw)
		gpio->rw = request(rig, kind, SIM_RW);
	gpio->rs = request(rig, kind, SIM_RS);
	for (unsigned int i = 0; i < count; i++)
		gpio->lines[i] = request(rig, kind, BIT(8 - count + i));
	gpio->backlight = request(rig, kind, SIM_BACKLIGHT);
	textlcd_gpio_init(gpio, kind->safe_to_read);

	return &gpio->bus;
}

static struct textlcd_dimmer *wire_light(struct rig *rig)
{
	static const char *const names[] = {
		[SIM_LIGHT_PCA9633] = "pca9633",
		[SIM_LIGHT_SGM31323] = "sgm31323",
		[SIM_LIGHT_SN3193] = "sn3193",
		[SIM_LIGHT_DFROBOT_V2] = "dfrobot-rgb-v2",
	};
	const struct textlcd_light_type *type =
		textlcd_light_type_find(names[rig->board.config.light]);

	rig->light_client = rig->client;
	rig->light_client.addr = type->address;
	textlcd_light_chip_init(&rig->light, type, &rig->light_client);

	return &rig->light.dimmer;
}

static struct textlcd_bus *wire_board(struct rig *rig, const struct rig_kind *kind)
{
	static typeof(textlcd_pcf8574_init) *const inits[] = {
		[SIM_BOARD_PCF8574] = textlcd_pcf8574_init,
		[SIM_BOARD_MCP23008] = textlcd_mcp23008_init,
		[SIM_BOARD_PLATE] = textlcd_plate_init,
	};
	const struct sim_board_config *board = &rig->board.config;
	struct textlcd_expander *exp = &rig->plate.expander;
	struct textlcd_link *link = &exp->link;
	int failed = !sim_board_init(&rig->board, &kind->board, &rig->panel,
				     machine.now);

	rig->quirks.max_write_len = kind->max_write_len;
	rig->adapter.quirks = kind->max_write_len ? &rig->quirks : NULL;
	rig->adapter.functions = kind->i2c_functions ?:
				 I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	rig->client = (struct i2c_client){
		&rig->adapter, &rig->board, board->address
	};

	if (board->kind == SIM_BOARD_NATIVE) {
		link = &rig->native.link;
		failed |= textlcd_native_init(&rig->native, &rig->client,
					      board->bus_hz);
		if (board->light)
			link->bus.dimmer = wire_light(rig);
	} else {
		exp->backlight_active_low = kind->board.backlight_active_low;
		for (unsigned int i = 0; i < TEXTLCD_PINS; i++)
			exp->pins[i] = BIT(board->pin_map[i]);
		failed |= inits[board->kind](exp, &rig->client, board->bus_hz);
	}
	assert(!failed);

	return &link->bus;
}

void rig_open(struct rig *rig, const struct rig_kind *kind)
{
	int failed;

	memset(rig, 0, sizeof(*rig));
	describe(&rig->config, kind);
	failed = !sim_init(&rig->panel, &kind->panel, machine.now);
	failed |= textlcd_screen_init(&rig->screen, &rig->config);
	for (unsigned int i = 0; i < RIG_WRITERS; i++)
		failed |= textlcd_parser_init(&rig->writers[i], &rig->config);
	assert(!failed);

	textlcd_frame_init(&rig->frame);
	rig->frame.contrast = rig->config.contrast;
	textlcd_painter_init(&rig->painter, &rig->config,
			     kind->board.bus_hz ? wire_board(rig, kind) :
						  wire_gpio(rig, kind));
}

void rig_close(struct rig *rig)
{
	for (unsigned int i = 0; i < RIG_WRITERS; i++)
		textlcd_parser_free(&rig->writers[i]);
	textlcd_screen_free(&rig->screen);
}

void rig_write(struct rig *rig, unsigned int writer, const void *bytes,
	       size_t len)
{
	textlcd_parse(&rig->writers[writer], &rig->screen, bytes, len);
	textlcd_parse_pause(&rig->writers[writer], &rig->screen);
}

/* Close the writer's file, and open another. */
void rig_reopen(struct rig *rig, unsigned int writer)
{
	struct textlcd_parser *parser = &rig->writers[writer];
	int failed;

	textlcd_private_end(&parser->own);
	textlcd_parser_free(parser);
	failed = textlcd_parser_init(parser, &rig->config);
	assert(!failed);
}

void rig_move_marquees(struct rig *rig, unsigned int steps)
{
	for (unsigned int y = 0; y < rig->config.height; y++)
		textlcd_marquee_move(&rig->screen, y, steps);
}

/* Let late writes land and the supply to the glass rise; update rig->glass. */
void rig_look(struct rig *rig)
{
	machine.now += rig->panel.config.posted_ns;
	machine.now = max(machine.now, rig->panel.controller[0].supply_up_at);
	sim_advance(&rig->panel, machine.now);
	sim_glass(&rig->panel, &rig->glass);
}

bool rig_inject(struct rig *rig, const struct sim_fault *fault)
{
	if (rig->board.panel)
		return sim_board_inject(&rig->board, machine.now, fault);

	return sim_inject(&rig->panel, machine.now, fault);
}

/* The simulator keeps a stray byte even at an address that has no RAM. */
void rig_forget_stray_bytes(struct rig *rig)
{
	const struct textlcd_map *map = &rig->config.map;

	for (unsigned int i = 0; i < rig->config.controllers; i++) {
		struct sim_controller *c = &rig->panel.controller[i];

		for (unsigned int at = 0; at < sizeof(c->ddram); at++)
			if (c->two_lines || c->more_lines ?
			    at % map->stride >= map->cells :
			    at >= map->lines * map->cells)
				c->ddram[at] = ' ';
	}
}

/*
 * Do what the manual advises if a fault has reached one of the settings that a
 * US2066's periodic repair cannot restore. Returns whether it had.
 */
bool rig_restart_oled(struct rig *rig)
{
	struct sim_controller *c = &rig->panel.controller[0];
	const struct sim_config *config = &rig->panel.config;
	bool turned = config->product == SIM_SUNLIKE && c->oled.directions != 0x05;

	if (config->model != SIM_US2066 ||
	    (!turned && c->oled.rom == 0x08 && c->oled.shift_rows == 0x1f))
		return false;

	if (turned) {
		rig_inject(rig, &(struct sim_fault){ SIM_FAULT_POWER_CUT });
		machine.now += NSEC_PER_SEC;
	}
	rig->screen.repair_asked = true;
	rig_paint(rig, false);

	return true;
}

/* The worker sends a stage after each frame. */
int rig_stage(struct rig *rig)
{
	int ret = textlcd_repair_stage(&rig->painter, &rig->frame);

	if (!ret && !textlcd_repairing(&rig->painter))
		textlcd_dimmer_check(rig->painter.ctl.bus->dimmer, true);

	return ret;
}

int rig_paint(struct rig *rig, bool repair)
{
	struct textlcd_dimmer *light = rig->painter.ctl.bus->dimmer;
	u64 repairs = rig->painter.repairs;
	u8 levels[TEXTLCD_COLOURS];
	int ret;

	textlcd_render(rig_front(rig), &rig->frame);

	/* The light is white or off. */
	memset(levels, light && rig->frame.backlight ? light->max : 0, sizeof(levels));
	textlcd_dimmer_set(light, levels);
	ret = textlcd_paint(&rig->painter, &rig->frame, rig->screen.repair_asked);
	rig->screen.repair_asked = false;
	if (!ret)
		textlcd_dimmer_check(light, rig->painter.repairs != repairs);

	if (repair && !ret)
		textlcd_repair_start(&rig->painter);
	while (repair && textlcd_repairing(&rig->painter))
		ret = rig_stage(rig);
	rig_look(rig);

	return ret;
}
