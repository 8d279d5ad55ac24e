// SPDX-License-Identifier: GPL-2.0
/* From pulses on E to bytes: the nibble phase and the busy times. */
#include "internal.h"

#define BUSY_FLAG		0x80
#define WS0010_CLEAR_NS		6200000
#define WS0010_ZEROS		5

static const uint32_t start_up_ns[SIM_START_STEPS] = {
	4100000, 100000, 100000
};

/* Counts the breach if a transfer at @now comes too soon. */
static bool too_soon(struct sim_panel *panel, const struct sim_controller *chip,
		     uint64_t now)
{
	if (now >= chip->ready_at)
		return false;

	if (now < chip->busy_until)
		panel->stats.breaches[chip->busy_breach]++;
	else
		panel->stats.breaches[SIM_BREACH_COUNTER]++;
	return true;
}

static void keep_busy(struct sim_controller *chip, uint64_t now, uint32_t ns,
		      enum sim_breach breach)
{
	chip->busy_until = now + ns;
	chip->ready_at = chip->busy_until;
	chip->busy_breach = breach;
	chip->old_address = chip->address;
}

static void work_for(const struct sim_panel *panel, struct sim_controller *chip,
		     uint64_t now, uint32_t ns)
{
	if (panel->config.st7032)
		ns = sim_st7032_time(panel, chip, ns);
	keep_busy(chip, now, ns, SIM_BREACH_BUSY);
}

static void begin_ram_access(const struct sim_panel *panel,
			     struct sim_controller *chip, uint64_t now)
{
	work_for(panel, chip, now, panel->data_ns);
	chip->ready_at += panel->counter_ns;
}

static uint32_t execution_ns(const struct sim_panel *panel, uint8_t code)
{
	uint32_t least = panel->config.clear_ns;

	if (code < 0x01 || code > 0x03)
		return panel->short_ns;
	if (code == 0x01 && panel->config.ws0010)
		return WS0010_CLEAR_NS;
	return panel->long_ns > least ? panel->long_ns : least;
}

static bool forbidden_on_ws0010(const struct sim_panel *panel,
				const struct sim_controller *chip, uint8_t code)
{
	/* No driver can help what floating lines add to its first nibbles. */
	if (!chip->four_bit && !panel->config.eight_bit)
		return false;
	if ((code & 0xe0) == 0x20)
		return code & 0x03;
	return code == 0x03 || ((code & 0xf3) == 0x13 && code != 0x17);
}

static void begin_instruction(struct sim_panel *panel,
			      struct sim_controller *chip, uint64_t now,
			      uint8_t code)
{
	if (code == 0x01)
		panel->stats.clears++;
	if ((code & 0xfc) == 0x08)
		panel->stats.display_offs++;
	if (panel->config.ws0010 && forbidden_on_ws0010(panel, chip, code))
		panel->stats.breaches[SIM_BREACH_FORBIDDEN]++;
	if (panel->config.st7032)
		sim_st7032_check(panel, chip, now, code);

	if (chip->start_step < SIM_START_STEPS && (code & 0xf0) == 0x30) {
		keep_busy(chip, now, start_up_ns[chip->start_step++],
			  SIM_BREACH_START_UP);
	} else {
		chip->start_step = SIM_START_STEPS;
		work_for(panel, chip, now, execution_ns(panel, code));
	}
}

static void write_byte(struct sim_panel *panel, struct sim_controller *chip,
		       uint64_t now, bool rs, uint8_t byte)
{
	if (rs)
		begin_ram_access(panel, chip, now);
	else
		begin_instruction(panel, chip, now, byte);

	sim_execute(panel, chip, now, rs, byte);
	panel->stats.bytes++;
	if (panel->on_byte)
		panel->on_byte(panel, rs, byte);
}

static void transfer(struct sim_panel *panel, struct sim_controller *chip,
		     uint64_t now, unsigned int pins)
{
	if (!(pins & SIM_RW)) {
		write_byte(panel, chip, now, pins & SIM_RS, pins & SIM_DATA);
		return;
	}

	panel->stats.reads++;
	if (pins & SIM_RS) {
		begin_ram_access(panel, chip, now);
		sim_finish_read(panel, chip, now);
	}
}

/* The busy flag may be read at any time once the start-up is over. */
static bool lost(struct sim_panel *panel, const struct sim_controller *chip,
		 uint64_t now, unsigned int pins)
{
	if ((pins & (SIM_RS | SIM_RW)) == SIM_RW &&
	    chip->busy_breach == SIM_BREACH_BUSY)
		return false;
	return too_soon(panel, chip, now);
}

static bool ws0010_resyncs(const struct sim_panel *panel,
			   struct sim_controller *chip, uint64_t now,
			   unsigned int pins)
{
	if (pins & panel->wired & (SIM_DATA | SIM_RS | SIM_RW))
		chip->zeros = 0;
	else if (now >= chip->ready_at && chip->zeros < WS0010_ZEROS)
		chip->zeros++;

	if (chip->zeros < WS0010_ZEROS)
		return false;
	chip->four_bit = false;
	chip->mid_byte = false;
	return true;
}

/*
 * Every pulse moves the nibble phase on, even one that is lost. The first
 * nibble's RS holds for the byte, and half a read with half a write is nothing.
 */
void sim_pulse(struct sim_panel *panel, struct sim_controller *chip,
	       uint64_t now, unsigned int pins)
{
	if (panel->config.ws0010 && ws0010_resyncs(panel, chip, now, pins))
		return;

	if (!chip->four_bit) {
		if (!lost(panel, chip, now, pins))
			transfer(panel, chip, now, pins);
	} else if (!chip->mid_byte) {
		chip->mid_byte = true;
		chip->first_pins = pins & ~SIM_D0_D3;
		chip->first_lost = lost(panel, chip, now, pins);
	} else {
		chip->mid_byte = false;
		if (!chip->first_lost && !((pins ^ chip->first_pins) & SIM_RW))
			transfer(panel, chip, now,
				 chip->first_pins | (pins & SIM_D4_D7) >> 4);
	}
}

static uint8_t status(const struct sim_panel *panel,
		      const struct sim_controller *chip, uint64_t now)
{
	bool busy = now < chip->busy_until || panel->config.stuck_busy;

	return (busy ? BUSY_FLAG : 0) |
	       (now < chip->ready_at ? chip->old_address : chip->address);
}

/* What the controller puts on D0-D7 while it is being read. */
uint8_t sim_output(const struct sim_panel *panel,
		   const struct sim_controller *chip, uint64_t now)
{
	uint8_t byte = panel->pins & SIM_RS ? chip->data_register :
					      status(panel, chip, now);

	if (!chip->four_bit)
		return byte;
	return (chip->mid_byte ? byte << 4 : byte) | SIM_D0_D3;
}
