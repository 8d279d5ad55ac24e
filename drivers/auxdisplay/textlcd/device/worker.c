// SPDX-License-Identifier: GPL-2.0
/*
 * When the panel is painted.
 *
 * paint_work makes one pass: it renders the screen that is in front, and sends
 * what has changed. It is queued by a change of any screen, and by these timers:
 *
 * - refresh_work starts a repair in stages, refresh_ms after the last repair.
 * - retry_work tries an unreachable panel again, after a pause that doubles with
 *   each failure. Meanwhile refresh_work rests, and changes queue no pass.
 * - screen_work moves a marquee, or ends a flash or a timed light, whichever
 *   text/timers.c says is due next.
 * - light.led_work applies what the LED was told. light.c queues and flushes it.
 *
 * The other work is queued under lcd->lock, and only while the display is not
 * stopped. That is what lets textlcd_stop_and_unlock() cancel it for good.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>

#include "display.h"

#define FIRST_RETRY_MS	100U
#define ABSENT_RETRY_MS	2000U
#define STUCK_RETRY_MS	300000U
#define LAST_TRIES	3
#define LAST_TRIES_MS	900	/* less than an adapter's time-out */

#define work_to_display(item, member) \
	container_of(item, struct textlcd_display, member)

static struct workqueue_struct *textlcd_wq;

/* Run @work in @ms from now, or never if that is 0. */
static void worker_arm(struct delayed_work *work, unsigned int ms)
{
	if (ms)
		mod_delayed_work(textlcd_wq, work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(work);
}

/* A timer may be an eighth late, so a long wait stops short and is armed again. */
static void worker_arm_screen(struct textlcd_display *lcd)
{
	ktime_t due = textlcd_timers_due(&lcd->screen);
	unsigned int ms = 0;

	if (due == lcd->screen_due)
		return;

	lcd->screen_due = due;
	if (due != TEXTLCD_NEVER)
		ms = max_t(s64, ktime_ms_delta(due, ktime_get()) + 1, 1);
	worker_arm(&lcd->screen_work, ms > MSEC_PER_SEC ? ms - ms / 8 : ms);
}

/* Call after a timer or a trigger has changed lcd->screen, before unlocking. */
void textlcd_repaint(struct textlcd_display *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->repair_due |= lcd->screen.repair_asked;
	lcd->screen.repair_asked = false;
	worker_arm_screen(lcd);
	textlcd_light_update_led(lcd);

	lcd->wanted++;
	if (lcd->state != TEXTLCD_UNREACHABLE) {
		lcd->state = TEXTLCD_PAINTING;
		queue_work(textlcd_wq, &lcd->paint_work);
	}
}

/* While a user's change waits, a stuck bus is tried as often as an absent panel. */
static void worker_arm_retry(struct textlcd_display *lcd)
{
	s64 ms = lcd->user_waits ? min(lcd->retry_ms, ABSENT_RETRY_MS) : lcd->retry_ms;

	ms -= ktime_ms_delta(ktime_get(), lcd->failed_at);
	worker_arm(&lcd->retry_work, max_t(s64, ms, 1));
}

/* Call after a user has changed lcd->screen, before unlocking. */
void textlcd_changed(struct textlcd_display *lcd)
{
	textlcd_repaint(lcd);
	if (lcd->user_waits)
		return;

	/* During a try no timer is pending, and worker_failed() arms the next. */
	lcd->user_waits = true;
	if (delayed_work_pending(&lcd->retry_work))
		worker_arm_retry(lcd);
}

/*
 * Apply a change of the LED to the screen, and have it painted. Call this before
 * reading or setting the screen's switch, so that changes keep their order.
 */
void textlcd_apply_led(struct textlcd_display *lcd)
{
	lockdep_assert_held(&lcd->lock);

	switch (textlcd_light_take_change(&lcd->light, &lcd->screen)) {
	case TEXTLCD_LED_BY_USER:
		textlcd_changed(lcd);
		break;
	case TEXTLCD_LED_BY_TRIGGER:
		textlcd_repaint(lcd);
		break;
	case TEXTLCD_LED_UNCHANGED:
		break;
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
	if (lcd->state != TEXTLCD_UNREACHABLE)
		worker_arm(&lcd->refresh_work, ms);
}

static void worker_check_dimmer(struct textlcd_display *lcd,
				struct textlcd_dimmer *dimmer, bool restore)
{
	int err = textlcd_dimmer_check(dimmer, restore);

	if (err)
		dev_warn_ratelimited(lcd->dev, "%s fails (%pe); the text goes on\n",
				     dimmer->name, ERR_PTR(err));
}

/* Look after the dimmers, and log each kind of failure once, when it begins. */
static void worker_follow_up(struct textlcd_display *lcd, int err, bool repaired)
{
	bool was_unreachable = lcd->state == TEXTLCD_UNREACHABLE;

	if (err) {
		if (!was_unreachable)
			dev_err_ratelimited(lcd->dev, "no answer (%pe): %s\n",
					    ERR_PTR(err), lcd->bus->advice);
		return;
	}

	worker_check_dimmer(lcd, lcd->light.dimmer, repaired || was_unreachable);
	worker_check_dimmer(lcd, lcd->contrast_pwm, repaired || was_unreachable);
	if (lcd->config.safe_to_read && !lcd->painter.ctl.reading &&
	    !lcd->told_unreadable) {
		dev_warn(lcd->dev,
			 "reading fails, using timed waits: check rw-gpios\n");
		lcd->told_unreadable = true;
	}
}

/*
 * A missing acknowledge costs one byte on the bus, so such a panel is tried often.
 * After any other error, the adapter may have held the bus for a second, and
 * logged that.
 */
static void worker_failed(struct textlcd_display *lcd, int err)
{
	bool absent = err == -ENXIO || err == -EREMOTEIO;

	if (lcd->state == TEXTLCD_UNREACHABLE)
		lcd->retry_ms = min(2 * lcd->retry_ms,
				    absent ? ABSENT_RETRY_MS : STUCK_RETRY_MS);
	else
		lcd->retry_ms = FIRST_RETRY_MS;
	lcd->state = TEXTLCD_UNREACHABLE;
	lcd->failed_at = ktime_get();
	if (lcd->stopped)
		return;

	cancel_delayed_work(&lcd->refresh_work);
	worker_arm_retry(lcd);
}

static void worker_succeeded(struct textlcd_display *lcd, bool repaired)
{
	bool is_back = lcd->state == TEXTLCD_UNREACHABLE;

	lcd->state = TEXTLCD_PAINTING;
	if (lcd->stopped)
		return;

	if (is_back || repaired)
		worker_arm(&lcd->refresh_work, lcd->refresh_ms);

	/* A change that came during the try has queued no pass of its own. */
	if (is_back || textlcd_repairing(&lcd->painter))
		queue_work(textlcd_wq, &lcd->paint_work);
}

/* Act on the result of a pass or a stage, which had @tried changes in its frame. */
static void worker_report(struct textlcd_display *lcd, int err, bool repaired,
			  u64 tried)
{
	lockdep_assert_held(&lcd->bus_lock);

	worker_follow_up(lcd, err, repaired);

	mutex_lock(&lcd->lock);
	atomic64_set(&lcd->tried, tried);
	if (err)
		worker_failed(lcd, err);
	else
		worker_succeeded(lcd, repaired);
	mutex_unlock(&lcd->lock);

	wake_up_all(&lcd->painted);
}

static bool worker_needs_pass(struct textlcd_display *lcd)
{
	if (lcd->state != TEXTLCD_PAINTING)
		return lcd->state == TEXTLCD_UNREACHABLE;

	return lcd->repair_due || lcd->refresh_due ||
	       lcd->wanted != atomic64_read(&lcd->tried);
}

/*
 * Paint the screen as it is now. Changes that come in meanwhile wait for the
 * next pass, so a writer that never pauses cannot starve a part of the screen.
 */
static int worker_pass(struct textlcd_display *lcd)
{
	u8 levels[TEXTLCD_COLOURS], v0;
	u64 repairs = lcd->painter.repairs;
	bool repair, refresh, repaired;
	u64 wanted;
	int err;

	lockdep_assert_held(&lcd->bus_lock);

	mutex_lock(&lcd->lock);
	if (!worker_needs_pass(lcd)) {
		mutex_unlock(&lcd->lock);
		return 0;
	}
	if (lcd->state == TEXTLCD_UNREACHABLE)
		cancel_delayed_work(&lcd->retry_work);
	wanted = lcd->wanted;
	repair = lcd->repair_due;
	refresh = lcd->refresh_due && lcd->state == TEXTLCD_PAINTING;
	lcd->repair_due = false;
	lcd->refresh_due = false;
	lcd->user_waits = false;
	textlcd_render(textlcd_screen_in_front(&lcd->screen), &lcd->frame);
	textlcd_light_levels(&lcd->light, lcd->frame.backlight, levels);
	lcd->frame.brightness = textlcd_light_brightness(&lcd->light);
	lcd->frame.contrast = lcd->contrast_pwm ? lcd->config.contrast : lcd->contrast;

	/* The lower V0 is, the darker the dots. */
	v0 = TEXTLCD_MAX_CONTRAST - lcd->contrast;
	mutex_unlock(&lcd->lock);

	textlcd_dimmer_set(lcd->light.dimmer, levels);
	textlcd_dimmer_set(lcd->contrast_pwm, &v0);

	err = textlcd_paint(&lcd->painter, &lcd->frame, repair);
	repaired = lcd->painter.repairs != repairs;
	if (refresh && !repaired && !err)
		textlcd_repair_start(&lcd->painter);
	worker_report(lcd, err, repaired, wanted);

	return err;
}

/* Go on with the periodic repair. It brings no change to the panel. */
static void worker_stage(struct textlcd_display *lcd)
{
	int err = textlcd_repair_stage(&lcd->painter, &lcd->frame);
	bool repaired = !textlcd_repairing(&lcd->painter);

	worker_report(lcd, err, repaired, atomic64_read(&lcd->tried));
}

/* Changes and the stages of a repair take turns, so neither starves the other. */
static void textlcd_paint_work(struct work_struct *work)
{
	struct textlcd_display *lcd = work_to_display(work, paint_work);

	mutex_lock(&lcd->bus_lock);
	worker_pass(lcd);
	if (textlcd_repairing(&lcd->painter))
		worker_stage(lcd);
	mutex_unlock(&lcd->bus_lock);
}

static void textlcd_refresh_work(struct work_struct *work)
{
	struct textlcd_display *lcd = work_to_display(work, refresh_work.work);

	if (textlcd_lock(lcd))
		return;

	lcd->refresh_due = true;
	queue_work(textlcd_wq, &lcd->paint_work);
	textlcd_unlock(lcd);
}

static void textlcd_retry_work(struct work_struct *work)
{
	struct textlcd_display *lcd = work_to_display(work, retry_work.work);

	if (textlcd_lock(lcd))
		return;

	queue_work(textlcd_wq, &lcd->paint_work);
	textlcd_unlock(lcd);
}

static void textlcd_screen_work(struct work_struct *work)
{
	struct textlcd_display *lcd = work_to_display(work, screen_work.work);

	if (textlcd_lock(lcd))
		return;

	lcd->screen_due = TEXTLCD_NEVER;
	if (textlcd_timers_run(&lcd->screen))
		textlcd_repaint(lcd);
	else
		worker_arm_screen(lcd);
	textlcd_unlock(lcd);
}

static void textlcd_led_work(struct work_struct *work)
{
	struct textlcd_display *lcd = work_to_display(work, light.led_work.work);

	WRITE_ONCE(lcd->light.worked_at, jiffies);
	if (textlcd_lock(lcd))
		return;

	textlcd_apply_led(lcd);
	textlcd_unlock(lcd);
}

void textlcd_worker_init(struct textlcd_display *lcd)
{
	INIT_WORK(&lcd->paint_work, textlcd_paint_work);
	INIT_DELAYED_WORK(&lcd->refresh_work, textlcd_refresh_work);
	INIT_DELAYED_WORK(&lcd->retry_work, textlcd_retry_work);
	INIT_DELAYED_WORK(&lcd->screen_work, textlcd_screen_work);
	INIT_DELAYED_WORK(&lcd->light.led_work, textlcd_led_work);
	lcd->screen_due = TEXTLCD_NEVER;
	init_waitqueue_head(&lcd->painted);
}

/*
 * Wait until the panel shows all changes so far. An unreachable panel gets a try
 * at once, since it may be back. The wait is two passes at most, and only a
 * fatal signal ends it, because a write could not be restarted.
 */
int textlcd_wait_painted(struct textlcd_display *lcd)
{
	u64 wanted;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_apply_led(lcd);
	if (lcd->state == TEXTLCD_UNREACHABLE) {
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
	ret = lcd->state == TEXTLCD_UNREACHABLE ? -EIO : 0;
	mutex_unlock(&lcd->lock);

	return ret;
}

/*
 * Shut out all users, and leave the panel showing the shared screen. The last
 * pass, which also ends any textlcd_wait_painted(), runs here, since the
 * workqueue is frozen when hibernation powers off.
 */
void textlcd_stop_and_unlock(struct textlcd_display *lcd)
{
	struct textlcd_screen *s = &lcd->screen;
	unsigned int tries = LAST_TRIES;
	ktime_t end;

	lockdep_assert_held(&lcd->lock);

	/* No file will end its private screen later, and no timer switch the light. */
	if (textlcd_screen_in_front(s) != s || s->flash_end != TEXTLCD_NEVER ||
	    s->light_end != TEXTLCD_NEVER) {
		textlcd_private_end_all(s);
		textlcd_screen_set_light(s, s->backlight && s->light_end == TEXTLCD_NEVER);
		textlcd_repaint(lcd);
	}
	WRITE_ONCE(lcd->stopped, true);
	lcd->wanted++;
	mutex_unlock(&lcd->lock);

	cancel_delayed_work_sync(&lcd->screen_work);
	cancel_delayed_work_sync(&lcd->retry_work);
	cancel_delayed_work_sync(&lcd->refresh_work);
	cancel_work_sync(&lcd->paint_work);

	/* Try again after a glitch, but do not let a stuck bus hold up a reboot. */
	mutex_lock(&lcd->bus_lock);
	end = ktime_add_ms(ktime_get(), LAST_TRIES_MS);
	while (worker_pass(lcd) && --tries && ktime_before(ktime_get(), end))
		;
	if (lcd->bus->ops->release)
		lcd->bus->ops->release(lcd->bus);
	mutex_unlock(&lcd->bus_lock);
}

int __init textlcd_workqueue_create(void)
{
	/*
	 * On a bus that the pacer cannot drive, a pass sleeps before each transfer,
	 * so without priority a busy CPU would slow it many times over. Displays do
	 * not wait for each other, because the queue runs its items side by side.
	 * Freezing it keeps them off a suspended bus.
	 */
	textlcd_wq = alloc_workqueue("textlcd",
				     WQ_HIGHPRI | WQ_UNBOUND | WQ_FREEZABLE, 0);

	return textlcd_wq ? 0 : -ENOMEM;
}

void textlcd_workqueue_destroy(void)
{
	destroy_workqueue(textlcd_wq);
}
