// SPDX-License-Identifier: GPL-2.0
/*
 * When the panel is painted, and the display's timers.
 *
 * All work is queued under lcd->lock, and only while the display is not
 * stopped. That is what lets textlcd_stop_and_unlock() cancel it for good.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>

#include "display.h"

#define FLASH_MS	4000U
#define FIRST_RETRY_MS	100U
#define ABSENT_RETRY_MS	2000U
#define STUCK_RETRY_MS	300000U
#define LAST_TRIES	3

#define work_to_display(item, member) \
	container_of(item, struct textlcd_display, member)

static struct workqueue_struct *textlcd_wq;

/*
 * Where the pacer cannot send, painting wakes up for every transfer, so without
 * priority a busy CPU would slow it many times over. Displays do not wait for
 * each other, because the queue runs its items side by side. Freezing it keeps
 * them off a suspended bus.
 */
int textlcd_workqueue_create(void)
{
	textlcd_wq = alloc_workqueue("textlcd",
				     WQ_HIGHPRI | WQ_UNBOUND | WQ_FREEZABLE, 0);

	return textlcd_wq ? 0 : -ENOMEM;
}

void textlcd_workqueue_destroy(void)
{
	destroy_workqueue(textlcd_wq);
}

/* Run @work in @ms from now, or never if that is 0. */
static void worker_arm(struct delayed_work *work, unsigned int ms)
{
	if (ms)
		mod_delayed_work(textlcd_wq, work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(work);
}

static void worker_arm_marquee(struct textlcd_display *lcd)
{
	bool running = textlcd_marquees_running(&lcd->screen);

	if (running != !!delayed_work_pending(&lcd->marquee_work))
		worker_arm(&lcd->marquee_work,
			   running ? lcd->scroll_step_ms : 0);
}

/* Have a change painted that no user is waiting for. */
static void worker_changed(struct textlcd_display *lcd)
{
	struct textlcd_screen *s = &lcd->screen;

	lockdep_assert_held(&lcd->lock);

	if (s->flash_asked)
		worker_arm(&lcd->flash_work, FLASH_MS);
	lcd->repair_due |= s->repair_asked;
	s->flash_asked = false;
	s->repair_asked = false;
	worker_arm_marquee(lcd);
	textlcd_light_follow(&lcd->light, s);

	lcd->wanted++;
	lcd->hands_off = false;
	if (!lcd->retry_ms)
		queue_work(textlcd_wq, &lcd->paint_work);
}

/*
 * Take lcd->lock, or return -ENODEV if the display has stopped. The screen then
 * has what the LED was last told.
 */
int textlcd_lock(struct textlcd_display *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->stopped) {
		mutex_unlock(&lcd->lock);
		return -ENODEV;
	}

	if (textlcd_light_fetch(&lcd->light, &lcd->screen))
		worker_changed(lcd);

	return 0;
}

void textlcd_unlock(struct textlcd_display *lcd)
{
	mutex_unlock(&lcd->lock);
}

/* Call after changing lcd->screen, before unlocking. */
void textlcd_changed(struct textlcd_display *lcd)
{
	worker_changed(lcd);

	/* A user gets a stuck bus tried as often as an absent panel is. */
	if (lcd->retry_ms > ABSENT_RETRY_MS && !lcd->hastened) {
		s64 ms = ABSENT_RETRY_MS - ktime_ms_delta(ktime_get(), lcd->failed_at);

		worker_arm(&lcd->repair_work, max_t(s64, ms, 1));
		lcd->hastened = true;
	}
}

/* The panel may have lost its power: have it started again. */
void textlcd_lost_panel(struct textlcd_display *lcd)
{
	lockdep_assert_held(&lcd->bus_lock);

	textlcd_painter_forget(&lcd->painter, TEXTLCD_COLD);
	if (!textlcd_lock(lcd)) {
		textlcd_changed(lcd);
		textlcd_unlock(lcd);
	}
}

void textlcd_set_refresh(struct textlcd_display *lcd, unsigned int ms)
{
	lockdep_assert_held(&lcd->lock);

	lcd->refresh_ms = ms;
	if (!lcd->retry_ms)
		worker_arm(&lcd->repair_work, ms);
}

void textlcd_set_scroll_step(struct textlcd_display *lcd, unsigned int ms)
{
	lockdep_assert_held(&lcd->lock);

	lcd->scroll_step_ms = ms;
	cancel_delayed_work(&lcd->marquee_work);
	worker_arm_marquee(lcd);
}

/* The log gets one line for each outage, however many tries it takes. */
static void worker_follow_up(struct textlcd_display *lcd, int err, bool repaired)
{
	const struct textlcd_ctl *ctl = &lcd->painter.ctl;

	if (err) {
		if (!lcd->retry_ms)
			dev_err_ratelimited(lcd->dev, "no answer (%pe): %s\n",
					    ERR_PTR(err), ctl->bus->advice);
		return;
	}

	textlcd_dimmers_check(&lcd->dimmers, lcd->dev, repaired || lcd->retry_ms);
	if (lcd->config.safe_to_read && !ctl->reading && !lcd->told_unreadable) {
		dev_warn(lcd->dev,
			 "reading fails, using timed waits: check rw-gpios\n");
		lcd->told_unreadable = true;
	}
}

/*
 * A missing acknowledge costs one byte on the bus. After any other error, the
 * adapter may have held the bus for a second, and logged that.
 */
static unsigned int worker_back_off(unsigned int ms, int err)
{
	bool absent = err == -ENXIO || err == -EREMOTEIO;

	return clamp(2 * ms, FIRST_RETRY_MS,
		     absent ? ABSENT_RETRY_MS : STUCK_RETRY_MS);
}

/* Note what came of some painting, and plan the next. */
static void worker_report(struct textlcd_display *lcd, int err, bool repaired)
{
	unsigned int last_retry_ms = lcd->retry_ms;

	lockdep_assert_held(&lcd->bus_lock);
	lockdep_assert_held(&lcd->lock);

	lcd->retry_ms = 0;
	if (err) {
		lcd->retry_ms = worker_back_off(last_retry_ms, err);
		lcd->failed_at = ktime_get();
		lcd->hastened = false;
	}
	if (lcd->stopped)
		return;

	if (err || repaired || last_retry_ms)
		worker_arm(&lcd->repair_work, lcd->retry_ms ?: lcd->refresh_ms);
	if (!err && (last_retry_ms || textlcd_repairing(&lcd->painter)))
		queue_work(textlcd_wq, &lcd->paint_work);
}

/*
 * Paint the screen as it is now. Changes that come in meanwhile wait for the
 * next pass, so a writer that never pauses cannot starve a part of the screen.
 */
static int worker_pass(struct textlcd_display *lcd)
{
	struct textlcd_ctl *ctl = &lcd->painter.ctl;
	u64 repairs = lcd->painter.repairs;
	u8 levels[TEXTLCD_COLOURS], contrast;
	bool repair, refresh, repaired;
	u64 wanted;
	int err;

	lockdep_assert_held(&lcd->bus_lock);

	mutex_lock(&lcd->lock);
	wanted = lcd->wanted;
	repair = lcd->repair_due;
	refresh = lcd->refresh_due;
	if (lcd->hands_off || (!repair && !refresh && !lcd->retry_ms &&
			       wanted == atomic64_read(&lcd->tried))) {
		mutex_unlock(&lcd->lock);
		return 0;
	}
	lcd->repair_due = false;
	lcd->refresh_due = false;
	textlcd_render(&lcd->screen, &lcd->frame);
	textlcd_light_levels(&lcd->light, lcd->frame.backlight, levels);
	contrast = lcd->contrast;
	mutex_unlock(&lcd->lock);

	/* A controller gets its contrast with the rest of its set-up. */
	if (!lcd->dimmers.contrast && ctl->contrast != contrast) {
		ctl->contrast = contrast;
		repair = true;
	}
	textlcd_dimmers_set(&lcd->dimmers, levels, contrast);

	err = textlcd_paint(&lcd->painter, &lcd->frame, repair);
	repaired = lcd->painter.repairs != repairs;
	worker_follow_up(lcd, err, repaired);
	if (refresh && !repaired && !err && !lcd->retry_ms)
		textlcd_repair_start(&lcd->painter);

	mutex_lock(&lcd->lock);
	atomic64_set(&lcd->tried, wanted);
	worker_report(lcd, err, repaired);
	mutex_unlock(&lcd->lock);

	wake_up_all(&lcd->painted);
	return err;
}

static void worker_step(struct textlcd_display *lcd)
{
	int err = textlcd_repair_step(&lcd->painter, &lcd->frame);
	bool repaired = !textlcd_repairing(&lcd->painter);

	worker_follow_up(lcd, err, repaired);
	mutex_lock(&lcd->lock);
	worker_report(lcd, err, repaired);
	mutex_unlock(&lcd->lock);
}

/* Changes and the steps of a repair take turns, so neither starves the other. */
static void textlcd_paint_work(struct work_struct *work)
{
	struct textlcd_display *lcd = work_to_display(work, paint_work);

	mutex_lock(&lcd->bus_lock);
	worker_pass(lcd);
	if (textlcd_repairing(&lcd->painter))
		worker_step(lcd);
	mutex_unlock(&lcd->bus_lock);
}

static void textlcd_repair_work(struct work_struct *work)
{
	struct textlcd_display *lcd = work_to_display(work, repair_work.work);

	if (textlcd_lock(lcd))
		return;

	lcd->refresh_due = true;
	queue_work(textlcd_wq, &lcd->paint_work);
	textlcd_unlock(lcd);
}

static void textlcd_flash_work(struct work_struct *work)
{
	struct textlcd_display *lcd = work_to_display(work, flash_work.work);

	if (textlcd_lock(lcd))
		return;

	/* Another flash may have begun while this waited for the lock. */
	if (!delayed_work_pending(&lcd->flash_work)) {
		lcd->screen.flashing = false;
		worker_changed(lcd);
	}
	textlcd_unlock(lcd);
}

static void textlcd_marquee_work(struct work_struct *work)
{
	struct textlcd_display *lcd = work_to_display(work, marquee_work.work);

	if (textlcd_lock(lcd))
		return;

	if (lcd->scroll_step_ms) {
		textlcd_marquees_move(&lcd->screen, 1);
		worker_changed(lcd);
	}
	textlcd_unlock(lcd);
}

void textlcd_worker_init(struct textlcd_display *lcd)
{
	INIT_WORK(&lcd->paint_work, textlcd_paint_work);
	INIT_DELAYED_WORK(&lcd->repair_work, textlcd_repair_work);
	INIT_DELAYED_WORK(&lcd->flash_work, textlcd_flash_work);
	INIT_DELAYED_WORK(&lcd->marquee_work, textlcd_marquee_work);
	init_waitqueue_head(&lcd->painted);
}

/*
 * Wait until the panel shows all changes so far. One that was unreachable gets
 * a try at once, since it may be back. The wait is two passes at most, and
 * only a fatal signal ends it, because a write could not be restarted.
 */
int textlcd_sync(struct textlcd_display *lcd)
{
	u64 wanted;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	if (lcd->retry_ms) {
		lcd->wanted++;
		queue_work(textlcd_wq, &lcd->paint_work);
	}
	wanted = lcd->wanted;
	textlcd_unlock(lcd);

	ret = wait_event_killable(lcd->painted,
				  atomic64_read(&lcd->tried) >= wanted);
	if (ret)
		return ret;

	mutex_lock(&lcd->lock);
	ret = lcd->retry_ms ? -EIO : 0;
	mutex_unlock(&lcd->lock);

	return ret;
}

/*
 * Shut out all users, and leave the panel showing the screen. The last pass,
 * which also ends any textlcd_sync(), runs here, since the workqueue is frozen
 * when hibernation powers off.
 */
void textlcd_stop_and_unlock(struct textlcd_display *lcd)
{
	unsigned int tries = LAST_TRIES;

	lockdep_assert_held(&lcd->lock);

	WRITE_ONCE(lcd->stopped, true);
	lcd->screen.flashing = false;
	textlcd_light_follow(&lcd->light, &lcd->screen);
	lcd->wanted++;
	mutex_unlock(&lcd->lock);

	cancel_delayed_work_sync(&lcd->marquee_work);
	cancel_delayed_work_sync(&lcd->flash_work);
	cancel_delayed_work_sync(&lcd->repair_work);
	cancel_work_sync(&lcd->paint_work);

	mutex_lock(&lcd->bus_lock);
	while (tries && worker_pass(lcd))
		tries--;
	mutex_unlock(&lcd->bus_lock);
}
