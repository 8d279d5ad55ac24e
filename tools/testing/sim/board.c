// SPDX-License-Identifier: GPL-2.0
/* A board's chips and supply, and the messages that reach them. */
#include "chips.h"

static const struct sim_chip *const interfaces[SIM_BOARD_KINDS] = {
	[SIM_BOARD_PCF8574]	= &sim_pcf8574,
	[SIM_BOARD_MCP23008]	= &sim_mcp23008,
	[SIM_BOARD_PLATE]	= &sim_plate,
	[SIM_BOARD_NATIVE]	= &sim_native_i2c,
};

static const struct sim_chip *const lights[SIM_LIGHT_KINDS] = {
	[SIM_LIGHT_PCA9633]	= &sim_pca9633,
	[SIM_LIGHT_SGM31323]	= &sim_sgm31323,
	[SIM_LIGHT_SN3193]	= &sim_sn3193,
	[SIM_LIGHT_DFROBOT_V2]	= &sim_dfrobot_v2,
};

static void reset(struct sim_board *board, uint64_t now)
{
	sim_power(board->panel, now, false);
	interfaces[board->config.kind]->reset(board, now);
	if (board->config.light)
		lights[board->config.light]->reset(board, now);
	sim_power(board->panel, now, board->plugged);
}

void sim_board_plug(struct sim_board *board, uint64_t now, bool in)
{
	if (in == board->plugged)
		return;

	board->plugged = in;
	sim_bystander.reset(board, now);
	reset(board, now);
}

/* True if a fault has cut the panel's power, and so that of the chips. */
static bool follow_power_cut(struct sim_board *board, uint64_t now)
{
	bool cut = board->panel->was_cut &&
		   board->config.kind != SIM_BOARD_PCF8574;

	board->panel->was_cut = false;
	if (cut)
		reset(board, now);
	return cut;
}

bool sim_board_inject(struct sim_board *board, uint64_t now,
		      const struct sim_fault *fault)
{
	bool possible = sim_inject(board->panel, now, fault);

	follow_power_cut(board, now);
	return possible;
}

static bool fill_pin_map(struct sim_board_config *config)
{
	unsigned int used = 0;

	for (int i = 0; i < SIM_PORT_BITS; i++) {
		if (config->pin_map[i] >= SIM_PORT_BITS)
			return false;
		used |= 1 << config->pin_map[i];
	}
	for (int i = 0; used == 0x01 && i < SIM_PORT_BITS; i++)
		config->pin_map[i] = interfaces[config->kind]->pin_map[i];
	return used == 0x01 || used == 0xff;
}

static bool fill_in(struct sim_board_config *config,
		    const struct sim_config *panel)
{
	bool native = sim_native(panel);

	if (native && !config->kind)
		config->kind = SIM_BOARD_NATIVE;
	if (config->kind >= SIM_BOARD_KINDS || config->light >= SIM_LIGHT_KINDS ||
	    (config->kind == SIM_BOARD_NATIVE ? !native : native) ||
	    (config->light && !native) ||
	    (config->kind == SIM_BOARD_PCF8574 && !panel->has_rw))
		return false;
	if (panel->rgb_light)
		return false;
	if (config->light_transistor &&
	    (config->kind != SIM_BOARD_PCF8574 || config->backlight_active_low))
		return false;
	if (config->address >= SIM_ADDRESSES ||
	    config->light_address >= SIM_ADDRESSES ||
	    config->other_address >= SIM_ADDRESSES)
		return false;

	if (!config->bus_hz)
		config->bus_hz = 100000;
	if (!config->address && native)
		config->address = sim_model(panel)->i2c_address;
	if (!config->address)
		config->address = interfaces[config->kind]->address;
	if (config->light && !config->light_address)
		config->light_address = lights[config->light]->address;
	if (config->kind == SIM_BOARD_PLATE)
		config->backlight_active_low = true;
	return fill_pin_map(config);
}

bool sim_board_init(struct sim_board *board,
		    const struct sim_board_config *config,
		    struct sim_panel *panel, uint64_t now)
{
	struct sim_board_config full = *config;

	if (!fill_in(&full, &panel->config))
		return false;

	memset(board, 0, sizeof(*board));
	board->config = full;
	board->panel = panel;
	panel->inverted = sim_inverted(board);
	sim_board_plug(board, now, true);
	sim_clear_stats(panel);
	return true;
}

static void clock_byte(struct sim_board *board, uint64_t *now)
{
	*now += sim_div(9000000000ULL, board->config.bus_hz);
	board->stats.wire_bytes++;
}

static bool times_out(struct sim_board *board, uint64_t *now)
{
	*now += board->stuck_ms * 1000000ULL;
	board->stats.timeouts += !!board->stuck_ms;
	return board->stuck_ms;
}

/* Sends the address of a message of @count bytes. Returns who answers. */
static const struct sim_chip *call(struct sim_board *board, uint64_t *now,
				   unsigned int address, size_t count)
{
	const struct sim_board_config *config = &board->config;
	const struct sim_chip *chip = NULL;

	follow_power_cut(board, *now);
	board->stats.messages++;
	clock_byte(board, now);

	if (address == config->address) {
		chip = interfaces[config->kind];
		if (count > board->stats.longest)
			board->stats.longest = count;
	} else if (config->light && address == config->light_address) {
		board->stats.to_light++;
		if (!board->light_missing)
			chip = lights[config->light];
	} else if (config->other_address && address == config->other_address) {
		chip = &sim_bystander;
	}
	return board->plugged ? chip : NULL;
}

static bool refuses(struct sim_board *board, unsigned int address)
{
	if (address == board->config.address)
		return board->refuse && !--board->refuse;
	if (address == board->config.other_address)
		return false;
	return board->light_failing ||
	       (board->light_refuse && !--board->light_refuse);
}

/* A chip that is reset in mid-message answers none of the rest. */
static enum sim_ack send(struct sim_board *board, uint64_t *now,
			 unsigned int address, const uint8_t *bytes,
			 size_t count)
{
	const struct sim_chip *chip = call(board, now, address, count);
	enum sim_ack ack = SIM_ACK;
	bool cut = false;

	if (!chip)
		return SIM_NAK_ADDRESS;

	for (size_t i = 0; i < count && ack == SIM_ACK; i++) {
		clock_byte(board, now);
		board->stats.written[address]++;
		if (cut || refuses(board, address) ||
		    !chip->write(board, *now, i, bytes[i]))
			ack = SIM_NAK_DATA;
		cut = follow_power_cut(board, *now);
	}
	if (chip->stop)
		chip->stop(board, *now);
	return ack;
}

enum sim_ack sim_i2c_write(struct sim_board *board, uint64_t *now,
			   unsigned int address, const uint8_t *bytes,
			   size_t count)
{
	if (board->config.write_limit && count > board->config.write_limit) {
		board->stats.too_long++;
		return SIM_TOO_LONG;
	}
	if (times_out(board, now))
		return SIM_TIMED_OUT;

	if (board->resend_after && count > board->resend_after &&
	    address == board->config.address) {
		send(board, now, address, bytes, board->resend_after);
		board->resend_after = 0;
	}
	return send(board, now, address, bytes, count);
}

enum sim_ack sim_i2c_read(struct sim_board *board, uint64_t *now,
			  unsigned int address, uint8_t *bytes, size_t count)
{
	const struct sim_chip *chip;

	if (times_out(board, now))
		return SIM_TIMED_OUT;

	board->stats.reads++;
	chip = call(board, now, address, count);
	sim_breach_if(board->panel, SIM_BREACH_I2C_READ, chip && !chip->read);
	if (!chip || !chip->read)
		return SIM_NAK_ADDRESS;

	for (size_t i = 0; i < count; i++) {
		bytes[i] = chip->read(board, *now);
		clock_byte(board, now);
		board->stats.read[address]++;
	}
	return SIM_ACK;
}
