// SPDX-License-Identifier: GPL-2.0
/* Edges on the pins, and the bus timing that they have to keep. */
#include "internal.h"

#define E_CYCLE_NS		1000
#define E_HIGH_NS		450
#define ADDRESS_SETUP_NS	100
#define ADDRESS_HOLD_NS		20
#define DATA_SETUP_NS		195
#define DATA_HOLD_NS		10
#define READ_DELAY_NS		360

#define ENABLES			(SIM_E | SIM_E2)
#define LIGHTS			(SIM_RED | SIM_GREEN | SIM_BLUE)

static void rise(struct sim_panel *panel, struct sim_controller *ctl,
		 uint64_t now)
{
	sim_breach_if(panel, SIM_BREACH_E_CYCLE, now < ctl->next_rise);
	sim_breach_if(panel, SIM_BREACH_ADDRESS_SETUP,
		      now < panel->address_steady_at);
	ctl->high_at_power_up = false;
	ctl->rose_at = now;
	ctl->next_rise = now + E_CYCLE_NS;
}

static void fall(struct sim_panel *panel, struct sim_controller *ctl,
		 uint64_t now)
{
	bool reading = panel->pins & SIM_RW;

	/* A read that was under way when the power came is nobody's doing. */
	if (ctl->high_at_power_up) {
		ctl->high_at_power_up = false;
		if (reading && now < ctl->ready_at)
			return;
	} else {
		sim_breach_if(panel, SIM_BREACH_E_HIGH,
			      now < ctl->rose_at + E_HIGH_NS);
	}

	panel->address_free_at = now + ADDRESS_HOLD_NS;
	if (!reading) {
		sim_breach_if(panel, SIM_BREACH_DATA_SETUP,
			      now < panel->data_steady_at);
		panel->data_free_at = now + DATA_HOLD_NS;
	}

	sim_noisy_pulse(panel, ctl, now, panel->pins);
}

static void change_others(struct sim_panel *panel, uint64_t now,
			  unsigned int changed, unsigned int pins)
{
	if (changed & (SIM_RS | SIM_RW)) {
		sim_breach_if(panel, SIM_BREACH_ADDRESS_HOLD,
			      (pins & ~changed & ENABLES) ||
			      now < panel->address_free_at);
		panel->address_steady_at = now + ADDRESS_SETUP_NS;
		if (changed & pins & SIM_RW)
			panel->stats.rw_rises++;
	}
	if (changed & SIM_DATA) {
		sim_breach_if(panel, SIM_BREACH_DATA_HOLD,
			      now < panel->data_free_at);
		panel->data_steady_at = now + DATA_SETUP_NS;
	}
	if (changed & LIGHTS)
		sim_light_changed(panel, now, sim_colour(panel, panel->pins),
				  sim_colour(panel, pins));
}

static bool being_read(const struct sim_panel *panel)
{
	return (panel->pins & SIM_RW) && (panel->pins & ENABLES) &&
	       panel->powered;
}

static void check_contention(struct sim_panel *panel)
{
	bool contending = being_read(panel) &&
			  ((sim_reached(panel, panel->landed) & SIM_DATA) ||
			   (panel->pins & ENABLES) == ENABLES);

	sim_breach_if(panel, SIM_BREACH_CONTENTION,
		      contending && !panel->contending);
	panel->contending = contending;
}

/*
 * Of edges that coincide, E falls first and rises last, so that each of the
 * others is seen to have had no hold or setup time.
 */
static void land(struct sim_panel *panel, uint64_t now, struct sim_lines lines)
{
	unsigned int pins = sim_panel_end(panel, lines, 0);
	unsigned int changed = panel->powered ? pins ^ panel->pins : 0;

	if (changed & ~pins & SIM_E)
		fall(panel, &panel->controller[0], now);
	if (changed & ~pins & SIM_E2)
		fall(panel, &panel->controller[1], now);
	if (changed & ~ENABLES)
		change_others(panel, now, changed, pins);
	if (changed & pins & SIM_E)
		rise(panel, &panel->controller[0], now);
	if (changed & pins & SIM_E2)
		rise(panel, &panel->controller[1], now);

	panel->pins = pins;
	panel->landed = lines;
	check_contention(panel);
}

static void land_posted(struct sim_panel *panel, uint64_t now)
{
	unsigned int count = panel->n_posted;

	panel->n_posted = 0;
	if (now > panel->lands_at)
		now = panel->lands_at;
	for (unsigned int i = 0; i < count; i++)
		land(panel, now, panel->posted[i]);
}

void sim_advance(struct sim_panel *panel, uint64_t now)
{
	if (panel->n_posted && now >= panel->lands_at)
		land_posted(panel, now);
}

void sim_set_lines(struct sim_panel *panel, uint64_t now,
		   struct sim_lines lines)
{
	panel->host = lines;
	if (!panel->config.posted_ns && !panel->n_posted) {
		land(panel, now, lines);
		return;
	}

	if (now >= panel->lands_at || panel->n_posted == SIM_MAX_POSTED)
		land_posted(panel, now);
	if (!panel->n_posted)
		panel->lands_at = now + panel->config.posted_ns;
	panel->posted[panel->n_posted++] = lines;
	sim_advance(panel, now);
}

void sim_drive(struct sim_panel *panel, uint64_t now, unsigned int mask,
	       unsigned int levels)
{
	struct sim_lines lines = {
		.driven = panel->host.driven | mask,
		.levels = (panel->host.levels & ~mask) | (levels & mask),
	};

	sim_set_lines(panel, now, lines);
}

void sim_release(struct sim_panel *panel, uint64_t now, unsigned int mask)
{
	struct sim_lines lines = panel->host;

	lines.driven &= ~mask;
	sim_set_lines(panel, now, lines);
}

bool sim_rewire(struct sim_panel *panel, uint64_t now,
		const struct sim_wiring *wiring)
{
	sim_advance(panel, now);
	if (!sim_set_wiring(panel, wiring))
		return false;

	land(panel, now, panel->landed);
	return true;
}

void sim_dim(struct sim_panel *panel, uint64_t now, uint8_t red, uint8_t green,
	     uint8_t blue)
{
	const uint8_t colour[SIM_COLOURS] = { red, green, blue };
	uint32_t before;

	sim_advance(panel, now);
	before = sim_colour(panel, panel->pins);
	memcpy(panel->dimmer, colour, sizeof(colour));
	sim_light_changed(panel, now, before, sim_colour(panel, panel->pins));
}

static uint8_t sample_data(struct sim_panel *panel, uint64_t now)
{
	unsigned int index = !(panel->pins & SIM_E);
	const struct sim_controller *ctl = &panel->controller[index];
	const struct sim_fault *armed = &panel->armed;
	uint8_t data = sim_output(panel, ctl, now);

	if (armed->kind == SIM_FAULT_FLIPPED_BIT && armed->pulse == 1 &&
	    armed->controller == index)
		data ^= armed->value;
	if (ctl->high_at_power_up || now >= ctl->rose_at + READ_DELAY_NS)
		return data;

	panel->stats.breaches[SIM_BREACH_READ_DELAY]++;
	return ~data;
}

/*
 * The host sees what a controller's answer does to a wire that is shorted to a
 * data line. The controller itself does not, or a short to E would oscillate.
 */
unsigned int sim_sample(struct sim_panel *panel, uint64_t now,
			unsigned int mask)
{
	unsigned int answered, pins, sunk = 0;

	if (panel->n_posted)
		land_posted(panel, now);

	answered = sim_joined(panel, mask) & SIM_DATA & panel->wired &
		   ~sim_reached(panel, panel->landed);
	if (answered && being_read(panel))
		sunk = ~sample_data(panel, now) & answered;

	pins = sim_panel_end(panel, panel->landed, sunk);
	return sim_host_end(panel, panel->landed, pins) & mask;
}
