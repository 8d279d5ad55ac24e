// SPDX-License-Identifier: GPL-2.0
/* The lock around the panel, and the history that is kept under it. */
#include "device.h"

void lcdsim_record(struct lcdsim *sim)
{
	struct lcdsim_frame *frame;

	sim->recorded_changes = sim->panel.stats.changes;
	if (sim->n_frames++ == LCDSIM_FRAMES) {
		sim->recording = false;
		return;
	}

	frame = &sim->frames[sim->n_frames - 1];
	memset(frame, 0, sizeof(*frame));
	frame->at = sim->panel.stats.changed_at;
	sim_glass(&sim->panel, &frame->glass);
}

/* Takes the lock and returns the time, which then never runs backwards. */
u64 lcdsim_enter(struct lcdsim *sim)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&sim->lock, flags);
	sim->irq_flags = flags;
	return ktime_get_ns();
}

void lcdsim_leave(struct lcdsim *sim)
{
	if (sim->recording && sim->recorded_changes != sim->panel.stats.changes)
		lcdsim_record(sim);
	raw_spin_unlock_irqrestore(&sim->lock, sim->irq_flags);
}

void lcdsim_set_power(struct lcdsim *sim, u64 now, bool on)
{
	if (sim->board.panel)
		sim_board_plug(&sim->board, now, on);
	else
		sim_power(&sim->panel, now, on);
}
