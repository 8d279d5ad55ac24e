/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PAINTER_H
#define TEXTLCD_PAINTER_H

#include "controller.h"

/**
 * enum textlcd_panel_state - what is known of the panel, from most to least
 * @TEXTLCD_KNOWN: it shows what was last painted
 * @TEXTLCD_UNKNOWN: it may be in any state
 * @TEXTLCD_COLD: and it may have only just got its power
 * @TEXTLCD_NEW: and it has never been started, so nothing on it is ours
 */
enum textlcd_panel_state {
	TEXTLCD_KNOWN,
	TEXTLCD_UNKNOWN,
	TEXTLCD_COLD,
	TEXTLCD_NEW,
};

/**
 * struct textlcd_painter - makes a panel show frames
 * @ctl: the panel's controllers
 * @shown: what the panel shows, if @state is %TEXTLCD_KNOWN
 * @state: what is known of the panel
 * @stage: the next stage of the repair that is under way, or 0
 * @home_due: it needs Return Home once it is lit; see @home_when_lit of its model
 * @repairs: how often the whole state was restored, for debugfs
 * @errors: how often the bus failed or the panel fell out of step, for debugfs
 */
struct textlcd_painter {
	struct textlcd_ctl ctl;
	struct textlcd_frame shown;
	enum textlcd_panel_state state;
	unsigned int stage;
	bool home_due;
	u64 repairs;
	u64 errors;
};

void textlcd_painter_init(struct textlcd_painter *p,
			  const struct textlcd_config *config,
			  struct textlcd_bus *bus);
void textlcd_painter_forget(struct textlcd_painter *p,
			    enum textlcd_panel_state state);
int textlcd_paint(struct textlcd_painter *p, const struct textlcd_frame *want,
		  bool repair);

/* A repair in stages, between which other frames may be painted. */
void textlcd_repair_start(struct textlcd_painter *p);
int textlcd_repair_stage(struct textlcd_painter *p,
			 const struct textlcd_frame *want);

/* For testing a panel and its wires. The state must be %TEXTLCD_KNOWN. */
int textlcd_painter_read(struct textlcd_painter *p, u8 *cells);
int textlcd_painter_slip(struct textlcd_painter *p);

static inline bool textlcd_repairing(const struct textlcd_painter *p)
{
	return p->stage;
}

#endif
