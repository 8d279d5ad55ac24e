// SPDX-License-Identifier: GPL-2.0
/*
 * The light chips whose own sheets were not at hand. Each follows a chip with
 * the same registers, or the vendor's library. What neither shows to work is a
 * breach.
 */
#include "chips.h"

/* The SGM31323, after Kinetic's KTD2026 */
enum { SGM_CONTROL, SGM_PWM1 = 2, SGM_PWM2, SGM_CHANNELS, SGM_RED = 6 };

#define SGM_LAST		9
#define SGM_RESET		0x07
#define SGM_RESET_NS		200000
#define SGM_ENABLE		0x18
#define SGM_ENABLE_SLEEP	0x08
#define SGM_STEPS		192

/* The SN3193, after ISSI's IS31FL3193 */
enum { SN_SHUTDOWN, SN_MODE = 2, SN_CURRENT, SN_PWM, SN_UPDATE = 7 };

#define SN_OUTPUTS		0x1d
#define SN_RESET		0x2f
#define SN_SHUTDOWN_EN		0x20
#define SN_SHUTDOWN_SSD		0x01
#define SN_MODE_ONE_SHOT	0x20

/* The unnamed chip of DFRobot's RGB module V2.0 */
enum { DF_RED = 1, DF_GREEN, DF_BLUE };

static bool accepts(struct sim_board *board, bool legal)
{
	sim_breach_if(board->panel, SIM_BREACH_LIGHT_CHIP, !legal);
	return legal;
}

/* The least current is one step, so only its mode puts a channel out. */
static uint8_t sgm_output(const uint8_t *reg, unsigned int channel)
{
	const uint8_t duties[] = { 0, SIM_FULL, reg[SGM_PWM1], reg[SGM_PWM2] };
	unsigned int steps = reg[SGM_RED + channel] + 1;

	if ((reg[SGM_CONTROL] & SGM_ENABLE) == SGM_ENABLE_SLEEP)
		return 0;
	if (steps > SGM_STEPS)
		steps = SGM_STEPS;
	return duties[reg[SGM_CHANNELS] >> 2 * channel & 3] * steps / SGM_STEPS;
}

static void sgm_shine(struct sim_board *board, uint64_t now)
{
	const uint8_t *reg = board->light.reg;

	sim_dim(board->panel, now, sgm_output(reg, 0), sgm_output(reg, 1),
		sgm_output(reg, 2));
}

static void sgm_reset(struct sim_board *board, uint64_t now)
{
	board->light = (struct sim_light){
		.reg = { 0, 0, 1, 1, 0, 0, 0x4f, 0x4f, 0x4f, 0x4f }
	};
	sgm_shine(board, now);
}

static bool sgm_write(struct sim_board *board, uint64_t now, size_t index,
		      uint8_t byte)
{
	struct sim_light *light = &board->light;

	if (!accepts(board, now >= light->ready_at) ||
	    !accepts(board, index ? index == 1 : byte <= SGM_LAST))
		return false;

	if (!index) {
		light->pointer = byte;
	} else if (light->pointer == SGM_CONTROL &&
		   (byte & SGM_RESET) == SGM_RESET) {
		sgm_reset(board, now);
		light->ready_at = now + SGM_RESET_NS;
	} else {
		light->reg[light->pointer] = byte;
	}
	return true;
}

const struct sim_chip sim_sgm31323 = {
	.address = 0x30,
	.reset = sgm_reset,
	.write = sgm_write,
	.stop = sgm_shine,
};

static void sn_shine(struct sim_board *board, uint64_t now)
{
	static const uint32_t microamps[] = {
		42000, 10000, 5000, 30000, 17500, 17500, 17500, 17500
	};
	const uint8_t *reg = board->light.reg;
	uint8_t level = board->light.latched;

	if (!(reg[SN_SHUTDOWN] & SN_SHUTDOWN_EN) ||
	    (reg[SN_SHUTDOWN] & SN_SHUTDOWN_SSD) ||
	    (reg[SN_MODE] & SN_MODE_ONE_SHOT))
		level = 0;
	board->light.microamps = microamps[reg[SN_CURRENT] >> 2 & 7] * level / SIM_FULL;
	sim_dim(board->panel, now, level, level, level);
}

static void sn_reset(struct sim_board *board, uint64_t now)
{
	board->light = (struct sim_light){
		.reg = { [SN_SHUTDOWN] = SN_SHUTDOWN_SSD, [SN_OUTPUTS] = 0x07 }
	};
	sn_shine(board, now);
}

static bool sn_write(struct sim_board *board, uint64_t now, size_t index,
		     uint8_t byte)
{
	struct sim_light *light = &board->light;
	unsigned int reg = light->pointer;

	if (!index) {
		light->pointer = byte;
		return true;
	}
	if (!accepts(board, reg <= SN_RESET))
		return false;

	light->reg[reg] = byte;
	if (reg == SN_RESET)
		sn_reset(board, now);
	if (reg == SN_UPDATE)
		light->latched = light->reg[SN_OUTPUTS] & 1 ?
				 light->reg[SN_PWM] : 0;
	light->pointer = reg + 1;
	return true;
}

const struct sim_chip sim_sn3193 = {
	.address = 0x6b,
	.reset = sn_reset,
	.write = sn_write,
	.stop = sn_shine,
};

static void df_shine(struct sim_board *board, uint64_t now)
{
	const uint8_t *reg = board->light.reg;

	sim_dim(board->panel, now, reg[DF_RED], reg[DF_GREEN], reg[DF_BLUE]);
}

static void df_reset(struct sim_board *board, uint64_t now)
{
	memset(&board->light, 0, sizeof(board->light));
	df_shine(board, now);
}

static bool df_write(struct sim_board *board, uint64_t now, size_t index,
		     uint8_t byte)
{
	struct sim_light *light = &board->light;

	if (!accepts(board,
		     index ? index == 1 : byte >= DF_RED && byte <= DF_BLUE))
		return false;

	if (index)
		light->reg[light->pointer] = byte;
	else
		light->pointer = byte;
	return true;
}

const struct sim_chip sim_dfrobot_v2 = {
	.address = 0x2d,
	.reset = df_reset,
	.write = df_write,
	.stop = df_shine,
};
