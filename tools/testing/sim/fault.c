// SPDX-License-Identifier: GPL-2.0
/* Choosing a fault, and when it strikes. */
#include "internal.h"

static const char *const fault_names[SIM_FAULT_KINDS] = {
	[SIM_FAULT_STRAY_PULSE]	= "stray-pulse",
	[SIM_FAULT_LOST_PULSE]	= "lost-pulse",
	[SIM_FAULT_FLIPPED_BIT]	= "flipped-bit",
	[SIM_FAULT_INSTRUCTION]	= "instruction",
	[SIM_FAULT_GLYPH_RAM]	= "glyph-ram",
	[SIM_FAULT_POWER_CUT]	= "power-cut",
	[SIM_FAULT_HALF_BYTE]	= "half-byte",
	[SIM_FAULT_TABLE]	= "table",
};

const char *sim_fault_name(enum sim_fault_kind kind)
{
	return fault_names[kind];
}

static bool needs_pulse(enum sim_fault_kind kind)
{
	return kind == SIM_FAULT_LOST_PULSE || kind == SIM_FAULT_FLIPPED_BIT;
}

static bool can_have(const struct sim_config *config, unsigned int kind)
{
	if (kind == SIM_FAULT_STRAY_PULSE || kind == SIM_FAULT_HALF_BYTE)
		return !sim_native(config);
	if (kind == SIM_FAULT_TABLE)
		return sim_model(config)->has_table;
	return kind < SIM_FAULT_KINDS;
}

bool sim_inject(struct sim_panel *panel, uint64_t now,
		const struct sim_fault *fault)
{
	if (!can_have(&panel->config, fault->kind) || !panel->powered ||
	    fault->controller >= sim_controllers(&panel->config))
		return false;
	if (fault->kind == SIM_FAULT_TABLE &&
	    !sim_model(&panel->config)->has_table(fault->value))
		return false;

	sim_advance(panel, now);
	if (fault->pulse || needs_pulse(fault->kind)) {
		panel->armed = *fault;
		if (!fault->pulse)
			panel->armed.pulse = 1;
	} else {
		sim_strike(panel, now, fault);
	}
	return true;
}

/* Each instruction is as likely as any other, however few codes it has. */
static uint8_t random_instruction(uint32_t *seed)
{
	unsigned int lead = 1 << sim_random(seed) % 8;

	return lead | sim_random(seed) % lead;
}

static uint32_t random_table(const struct sim_config *config, uint32_t *seed)
{
	uint32_t value;

	do {
		value = sim_random(seed) & (0xff00 | SIM_IS | SIM_RE | SIM_SD);
	} while (!sim_model(config)->has_table(value));
	return value;
}

struct sim_fault sim_random_fault(const struct sim_config *config,
				  uint32_t *seed, unsigned int pulses)
{
	unsigned int lines = config->eight_bit || sim_native(config) ? 8 : 4;
	unsigned int kinds = SIM_FAULT_KINDS;
	struct sim_fault fault = { 0 };

	if (!can_have(config, SIM_FAULT_TABLE))
		kinds--;
	do {
		fault.kind = sim_random(seed) % kinds;
	} while (!can_have(config, fault.kind));

	fault.controller = sim_random(seed) % sim_controllers(config);
	if (pulses && (needs_pulse(fault.kind) ||
		       fault.kind == SIM_FAULT_STRAY_PULSE))
		fault.pulse = 1 + sim_random(seed) % pulses;

	if (fault.kind == SIM_FAULT_FLIPPED_BIT)
		fault.value = 0x80 >> sim_random(seed) % lines;
	else if (fault.kind == SIM_FAULT_INSTRUCTION)
		fault.value = random_instruction(seed);
	else if (fault.kind == SIM_FAULT_GLYPH_RAM)
		fault.value = sim_random(seed);
	else if (fault.kind == SIM_FAULT_HALF_BYTE)
		fault.value = sim_random(seed) % (2 * SIM_HALF_BYTE_RS);
	else if (fault.kind == SIM_FAULT_TABLE)
		fault.value = random_table(config, seed);
	return fault;
}
