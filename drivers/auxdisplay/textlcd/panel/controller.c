// SPDX-License-Identifier: GPL-2.0
/*
 * The instructions, their execution times, and the address map.
 */
#include <linux/kernel.h>

#include "controller.h"
#include "instructions.h"
#include "model.h"

#define SLOWNESS_SHIFT		12
#define POLLS_PER_INSN		8

/*
 * Owners have measured 2.4 ms for Clear on panels that are otherwise within the
 * data sheet, and a module of 125 kHz needs this long.
 */
#define SHORTEST_CLEAR_NS	3300000U

void textlcd_ctl_init(struct textlcd_ctl *ctl,
		      const struct textlcd_config *config,
		      struct textlcd_bus *bus)
{
	*ctl = (struct textlcd_ctl){
		.config = config,
		.bus = bus,
		.all = GENMASK(config->controllers - 1, 0),
		.slowness = DIV_ROUND_UP(config->model->rated_hz << SLOWNESS_SHIFT,
					 config->clock_hz),
	};
}

/* Scale @ns, a time at the rated frequency, to this panel's slowest. */
static u32 ctl_worst(const struct textlcd_ctl *ctl, u32 ns)
{
	return ((u64)ns * ctl->slowness >> SLOWNESS_SHIFT) + 1;
}

/* Clear and Home are rare, so a fast oscillator does not shorten their wait. */
static u32 ctl_clear_ns(const struct textlcd_ctl *ctl)
{
	u32 ns = ctl->config->model->clear_ns;
	u32 least = max(ns, SHORTEST_CLEAR_NS);

	return max(least, ctl_worst(ctl, ns));
}

static u32 ctl_advance_ns(const struct textlcd_ctl *ctl, bool data)
{
	return data ? ctl_worst(ctl, ctl->config->model->advance_ns) : 0;
}

static u32 ctl_data_ns(const struct textlcd_ctl *ctl)
{
	return ctl_worst(ctl, ctl->config->model->exec_ns) + ctl_advance_ns(ctl, true);
}

static u8 ctl_counter(u8 address)
{
	if (address & INSN_CELL_ADDRESS)
		return address & ~INSN_CELL_ADDRESS;

	return address & ~INSN_GLYPH_ADDRESS;
}

/*
 * Whether a controller that is in step could report @counter. Just after data,
 * it may give the old address, the new one, or one nibble of each.
 */
static bool ctl_plausible(const struct textlcd_controller *c, u8 counter)
{
	u8 after = ctl_counter(c->address);
	u8 before = after - c->advancing;

	return !c->address || counter == before || counter == after ||
	       counter == ((before & 0xf0) | (after & 0x0f));
}

/* Returns whether the controller is busy. If it is not, check its counter. */
static bool ctl_read_status(struct textlcd_ctl *ctl, unsigned int i,
			    ktime_t when)
{
	const struct textlcd_controller *c = &ctl->controller[i];
	int status;

	status = ctl->bus->ops->read(ctl->bus, i, false, when,
				     ctl_advance_ns(ctl, c->advancing));
	if (status < 0)
		ctl->result = status;
	else if (status & STATUS_BUSY)
		return true;
	else if (!ctl_plausible(c, status))
		ctl->result = TEXTLCD_OUT_OF_STEP;

	return false;
}

/* Wait for the busy flag to fall, which usually beats the timed wait. */
static void ctl_poll(struct textlcd_ctl *ctl, unsigned int i)
{
	const struct textlcd_controller *c = &ctl->controller[i];
	ktime_t timeout = ktime_add_ns(ctl->bus->ready[i], ctl_clear_ns(ctl));
	ktime_t next = c->poll_at;

	while (!ctl->result && ctl_read_status(ctl, i, next)) {
		if (ktime_after(next, timeout))
			ctl->result = TEXTLCD_OUT_OF_STEP;
		next = ktime_add_ns(ktime_get(), c->exec_ns / POLLS_PER_INSN);
	}
}

static void ctl_transfer(struct textlcd_ctl *ctl, unsigned long mask,
			 unsigned int word, u32 typical_ns, u32 exec_ns)
{
	struct textlcd_bus *bus = ctl->bus;
	u32 busy_ns = exec_ns + ctl_advance_ns(ctl, word & TEXTLCD_RS);
	unsigned int i;

	if (ctl->reading && !bus->slow)
		for_each_controller(i, mask)
			ctl_poll(ctl, i);
	if (ctl->result)
		return;

	ctl->result = bus->ops->write(bus, mask, word, busy_ns);
	ctl->bytes++;

	for_each_controller(i, mask) {
		struct textlcd_controller *c = &ctl->controller[i];

		c->poll_at = ktime_sub_ns(bus->ready[i],
					  busy_ns - min(typical_ns, exec_ns));
		c->exec_ns = exec_ns;
		c->advancing = word & TEXTLCD_RS;
	}
}

static void ctl_send(struct textlcd_ctl *ctl, unsigned long mask,
		     unsigned int word)
{
	const struct textlcd_model *model = ctl->config->model;

	if (word >= INSN_CLEAR && word < INSN_ENTRY)
		ctl_transfer(ctl, mask, word, model->clear_ns, ctl_clear_ns(ctl));
	else
		ctl_transfer(ctl, mask, word, model->exec_ns,
			     ctl_worst(ctl, model->exec_ns));
}

u32 textlcd_ctl_exec_ns(const struct textlcd_ctl *ctl)
{
	return ctl_worst(ctl, ctl->config->model->exec_ns);
}

void textlcd_ctl_send(struct textlcd_ctl *ctl, unsigned int word)
{
	ctl_send(ctl, ctl->all, word);
}

void textlcd_ctl_send_and_wait(struct textlcd_ctl *ctl, u8 instruction, u32 ns)
{
	ctl_transfer(ctl, ctl->all, instruction, 0, ns);
}

static void ctl_forget_address(struct textlcd_ctl *ctl)
{
	unsigned int i;

	for_each_controller(i, ctl->all)
		ctl->controller[i].address = 0;
}

/* Returns whether an instruction was needed. */
static bool ctl_seek(struct textlcd_ctl *ctl, unsigned long mask, u8 address)
{
	unsigned long elsewhere = 0;
	unsigned int i;

	for_each_controller(i, mask)
		if (ctl->controller[i].address != address)
			elsewhere |= BIT(i);
	if (!elsewhere)
		return false;

	ctl_send(ctl, elsewhere, address);
	for_each_controller(i, elsewhere)
		ctl->controller[i].address = address;

	return true;
}

/* Send Display Control to the controllers in @mask that have another setting. */
static void ctl_control(struct textlcd_ctl *ctl, unsigned long mask, u8 control)
{
	unsigned long differing = 0;
	unsigned int i;

	for_each_controller(i, mask) {
		if (ctl->controller[i].control != control)
			differing |= BIT(i);
		ctl->controller[i].control = control;
	}
	if (differing)
		ctl_send(ctl, differing, control);
}

/* Whether the panel has kept its power since the last run, as far as is known. */
bool textlcd_ctl_intact(struct textlcd_ctl *ctl)
{
	return !ctl->bus->ops->intact || ctl->bus->ops->intact(ctl->bus);
}

/*
 * The data sheet's "initializing by instruction". If half a byte was pending,
 * the first pulse completes it, and so may write one stray byte or run any
 * instruction but Clear.
 */
static void ctl_reset_interface(struct textlcd_ctl *ctl, u8 function)
{
	const struct textlcd_model *model = ctl->config->model;
	u8 pulse = model->reset;
	unsigned int i;

	/* With eight lines, a healthy panel need never leave its mode. */
	if (pulse & INSN_FUNCTION)
		pulse |= function;

	for (i = 0; i < TEXTLCD_RESET_PULSES && model->reset_ns[i]; i++)
		ctl_transfer(ctl, ctl->all, pulse | TEXTLCD_HALF, 0,
			     max(model->reset_ns[i], ctl_data_ns(ctl)));
}

/* One pulse of E. Out of step, any pulse may complete an instruction or data. */
static void ctl_pulse(struct textlcd_ctl *ctl, unsigned long mask, u8 lines)
{
	ctl_transfer(ctl, mask, lines | TEXTLCD_HALF, 0, ctl_data_ns(ctl));
}

/*
 * Send the nibbles C, 3, 8. The caller's 2 follows on four data lines; on eight
 * they are sent twice instead. This is how a controller pairs them up:
 *
 *                 four lines        eight lines
 *   4-bit mode    C3 82             C3 8C 38
 *   out of step   xC 38 2           xC 38 C 3 8
 *   8-bit mode    C 3 8 2           C 3 8 C 3 8
 *
 * So a healthy one only has its address set, and no pair is Clear or Home. A
 * cursor would follow the address, so it is hidden first, which is as harmless:
 * those nibbles are 0, and 8 or C.
 */
static void ctl_realign(struct textlcd_ctl *ctl, u8 function)
{
	unsigned int i;

	for_each_controller(i, ctl->all) {
		struct textlcd_controller *c = &ctl->controller[i];

		if (!(c->control & DISPLAY_MARKS))
			continue;

		c->control &= ~DISPLAY_MARKS;
		ctl_pulse(ctl, BIT(i), c->control);
		if (!ctl->bus->wide)
			ctl_pulse(ctl, BIT(i), c->control << 4);
	}

	for (i = 0; i < (ctl->bus->wide ? 2 : 1); i++) {
		ctl_pulse(ctl, ctl->all, INSN_CELL_ADDRESS | 0x40);
		ctl_pulse(ctl, ctl->all, function | FUNCTION_WIDE);
		ctl_pulse(ctl, ctl->all, INSN_CELL_ADDRESS);
	}
}

/* Make the controllers take each pulse of E for the part of a byte that it is. */
static void ctl_bring_in_step(struct textlcd_ctl *ctl, u8 function,
			      enum textlcd_reset reset)
{
	if (reset == TEXTLCD_RESET_GENTLE)
		ctl_realign(ctl, function);
	else
		ctl_reset_interface(ctl, function);
	if (!ctl->bus->wide)
		ctl_send(ctl, ctl->all, function | TEXTLCD_HALF);
}

/**
 * textlcd_ctl_restore_mode - start a run on a panel whose state is unknown
 * @ctl: its controllers
 * @want: has the line mode, the font, the contrast and the backlight
 * @reset: how to bring the interface in step
 * @may_read: use the busy flag from here on, if that is safe
 *
 * This works from any state, but may write one stray byte to either RAM. Even a
 * warm panel needs a rest first: if it is out of step, it may have taken the
 * last two nibbles for a Clear.
 */
void textlcd_ctl_restore_mode(struct textlcd_ctl *ctl,
			      const struct textlcd_frame *want,
			      enum textlcd_reset reset, bool may_read)
{
	const struct textlcd_model *model = ctl->config->model;
	u8 function = INSN_FUNCTION;
	struct textlcd_bus *bus = ctl->bus;
	unsigned int i;

	if (bus->wide)
		function |= FUNCTION_WIDE;
	if (want->multiline)
		function |= FUNCTION_TWO_LINES;
	if (want->tall)
		function |= FUNCTION_TALL;

	ctl_forget_address(ctl);
	ctl->reading = false;
	ctl->result = bus->ops->reset(bus, want->backlight);
	if (reset == TEXTLCD_RESET_COLD)
		textlcd_bus_busy(bus, ctl->all, model->power_up_ns);
	else
		for_each_controller(i, ctl->all)
			bus->ready[i] = ktime_add_ns(bus->ready[i],
						     ctl_clear_ns(ctl));

	if (!bus->whole_bytes)
		ctl_bring_in_step(ctl, function, reset);
	if (model->set_up)
		model->set_up(ctl, want, function, reset);
	else
		ctl_send(ctl, ctl->all, function);

	ctl->multiline = want->multiline;
	ctl->reading = may_read && ctl->config->safe_to_read;
}

/* Wait until the address counter has stopped moving, and check it. */
static void ctl_check_counter(struct textlcd_ctl *ctl, unsigned int i)
{
	ctl_poll(ctl, i);
	if (!ctl->controller[i].advancing)
		return;

	ctl->controller[i].poll_at = ctl->bus->ready[i];
	ctl->controller[i].advancing = false;
	ctl_poll(ctl, i);
}

static void ctl_verify(struct textlcd_ctl *ctl, unsigned int i)
{
	u8 address = ctl->controller[i].address;
	u8 control = ctl->controller[i].control;
	u8 counter = ctl_counter(address);

	/*
	 * Two equal nibbles would read the same half a byte out of step, so try
	 * another address, where the cursor must not show.
	 */
	if (counter >> 4 == (counter & 0x0f)) {
		ctl_control(ctl, BIT(i), control & ~DISPLAY_MARKS);
		ctl_seek(ctl, BIT(i), INSN_CELL_ADDRESS | 0x01);
		ctl_check_counter(ctl, i);
		if (!address)
			return;
		ctl_seek(ctl, BIT(i), address);
		ctl_control(ctl, BIT(i), control);
	}

	ctl_check_counter(ctl, i);
}

/* End a run. Returns 0, %TEXTLCD_OUT_OF_STEP, or the bus's errno. */
int textlcd_ctl_finish(struct textlcd_ctl *ctl)
{
	unsigned int i;

	if (ctl->reading)
		for_each_controller(i, ctl->all)
			ctl_verify(ctl, i);

	if (!ctl->result)
		ctl->result = ctl->bus->ops->flush(ctl->bus);

	return ctl->result;
}

void textlcd_ctl_backlight(struct textlcd_ctl *ctl, bool on)
{
	if (!ctl->result && ctl->bus->ops->backlight)
		ctl->result = ctl->bus->ops->backlight(ctl->bus, on);
}

/*
 * Begin a run with this. If an adapter sends a message again, no earlier byte in
 * it can then land in the wrong table.
 */
void textlcd_ctl_brightness(struct textlcd_ctl *ctl, const struct textlcd_frame *want)
{
	if (ctl->config->model->set_brightness)
		ctl->config->model->set_brightness(ctl, want);
}

/* Switch the display off, and clear it. Some OLEDs keep their address on Clear. */
void textlcd_ctl_clear(struct textlcd_ctl *ctl)
{
	textlcd_ctl_forget_display(ctl);
	ctl_control(ctl, ctl->all, INSN_DISPLAY);
	ctl_send(ctl, ctl->all, INSN_CLEAR);
	ctl_forget_address(ctl);
}

void textlcd_ctl_home(struct textlcd_ctl *ctl)
{
	ctl_send(ctl, ctl->all, INSN_HOME);
	ctl_forget_address(ctl);
}

/* The one mode that painting needs: left to right, without shifting. */
void textlcd_ctl_entry_mode(struct textlcd_ctl *ctl)
{
	ctl_send(ctl, ctl->all, INSN_ENTRY | ENTRY_INCREMENT);
}

void textlcd_ctl_display(struct textlcd_ctl *ctl, unsigned long mask, bool on,
			 bool cursor, bool blink)
{
	ctl_control(ctl, mask, INSN_DISPLAY | (on ? DISPLAY_ON : 0) |
		    (cursor ? DISPLAY_CURSOR : 0) | (blink ? DISPLAY_BLINK : 0));
}

/* Make the next textlcd_ctl_display() send its setting, even if it is not new. */
void textlcd_ctl_forget_display(struct textlcd_ctl *ctl)
{
	unsigned int i;

	for_each_controller(i, ctl->all)
		ctl->controller[i].control = 0;
}

void textlcd_ctl_hide_cursor(struct textlcd_ctl *ctl)
{
	unsigned int i;

	for_each_controller(i, ctl->all)
		ctl_control(ctl, BIT(i), ctl->controller[i].control & ~DISPLAY_MARKS);
}

void textlcd_ctl_shift(struct textlcd_ctl *ctl, bool right)
{
	ctl_send(ctl, ctl->all,
		 INSN_SHIFT | SHIFT_DISPLAY | (right ? SHIFT_RIGHT : 0));
}

/* @cell counts through all lines. Returns whether an instruction was needed. */
bool textlcd_ctl_seek_cell(struct textlcd_ctl *ctl, unsigned int nr,
			   unsigned int cell)
{
	unsigned int line = textlcd_line_cells(ctl->config, ctl->multiline);
	u8 address = cell / line * ctl->config->map.stride + cell % line;

	return ctl_seek(ctl, BIT(nr), INSN_CELL_ADDRESS | address);
}

void textlcd_ctl_seek_glyph(struct textlcd_ctl *ctl, unsigned int offset)
{
	ctl_seek(ctl, ctl->all, INSN_GLYPH_ADDRESS | offset);
}

/* Clones differ on where the counter goes from the end of a line. */
static u8 ctl_next_address(const struct textlcd_ctl *ctl, u8 address)
{
	unsigned int offset = ctl_counter(address);
	unsigned int end = TEXTLCD_GLYPH_RAM;

	if (address & INSN_CELL_ADDRESS) {
		end = textlcd_line_cells(ctl->config, ctl->multiline);
		if (ctl->multiline)
			offset %= ctl->config->map.stride;
	}

	return offset + 1 < end ? address + 1 : 0;
}

/* Write to the RAM that the last seek was in. */
void textlcd_ctl_write(struct textlcd_ctl *ctl, unsigned long mask, u8 byte)
{
	unsigned int i;

	ctl_send(ctl, mask, byte | TEXTLCD_RS);
	for_each_controller(i, mask)
		ctl->controller[i].address = ctl_next_address(ctl,
							      ctl->controller[i].address);
}

/*
 * Send any byte to all controllers, as a run of its own. The panel's state is
 * unknown afterwards.
 */
int textlcd_ctl_raw_write(struct textlcd_ctl *ctl, bool rs, u8 byte)
{
	ctl->reading = false;
	ctl_send(ctl, ctl->all, byte | (rs ? TEXTLCD_RS : 0));

	return textlcd_ctl_finish(ctl);
}

/* Read data (@rs) or the status from controller @nr, on a readable bus. */
int textlcd_ctl_raw_read(struct textlcd_ctl *ctl, unsigned int nr, bool rs)
{
	struct textlcd_bus *bus = ctl->bus;
	int ret;

	if (ctl->result)
		return ctl->result;

	ret = bus->ops->read(bus, nr, rs, bus->ready[nr], 0);
	if (rs)
		textlcd_bus_busy(bus, BIT(nr), ctl_data_ns(ctl));
	ctl->result = min(ret, 0);

	return ret;
}

/*
 * Read all display RAM into @cells, as a run of its own. The panel may answer
 * nonsense, so this uses timed waits and checks nothing.
 */
int textlcd_ctl_read_cells(struct textlcd_ctl *ctl, u8 *cells)
{
	unsigned int line = textlcd_line_cells(ctl->config, ctl->multiline);
	unsigned int count = textlcd_ram_cells(ctl->config);
	unsigned int nr, cell;
	int ret;

	ctl->reading = false;
	for_each_controller(nr, ctl->all) {
		for (cell = 0; cell < count; cell++) {
			/* After a write, a read is valid only if an address is set. */
			if (cell % line == 0) {
				ctl_forget_address(ctl);
				textlcd_ctl_seek_cell(ctl, nr, cell);
			}

			ret = textlcd_ctl_raw_read(ctl, nr, true);
			if (ret < 0)
				return ret;

			*cells++ = ret;
		}
	}

	return 0;
}

/* Put a panel on four lines half a byte out of step, as a run of its own. */
int textlcd_ctl_stray_pulse(struct textlcd_ctl *ctl)
{
	ctl->reading = false;
	ctl_pulse(ctl, ctl->all, INSN_CELL_ADDRESS);

	return textlcd_ctl_finish(ctl);
}
