// SPDX-License-Identifier: GPL-2.0
/* The system calls on /dev/lcd. */
#include <signal.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/time.h>
#include <sys/uio.h>

#include "harness.h"

#define STEP	4096

GUEST_TEST("chardev: echo reaches the glass", "plain/lcd")
{
	struct stat status;

	start(node);
	FAILS(stat("/dev/lcd", &status), 0);
	EXPECT(S_ISCHR(status.st_mode));
	EQUAL(status.st_rdev, makedev(10, 156));

	EQUAL(system("echo Hello >/dev/lcd && sync /dev/lcd"), 0);
	glass_is("Hello");
}

GUEST_TEST("chardev: read gives the visible rows, then ends", "plain/lcd")
{
	const char *wanted = format("%-16s\nsixteen letters!\n", "one");
	char got[64] = "";
	int fd;

	start(node);
	put("one\nsixteen letters!");
	reads(wanted);

	fd = open_lcd(O_RDONLY);
	for (size_t i = 0; i < strlen(wanted); i++) {
		EQUAL(read(fd, &got[i], 1), 1);
		put("\fchanged");
	}
	same_text(got, wanted, "what is read a byte at a time");
	EQUAL(read(fd, got, sizeof(got)), 0);

	EQUAL(lseek(fd, 0, SEEK_SET), 0);
	EQUAL(read(fd, got, 7), 7);
	EXPECT(!memcmp(got, "changed", 7));

	put(LCD "L");
	reads(format("%-16s\n%16s\n", "hanged", ""));
	FAILS(write(fd, "x", 1), EBADF);
}

GUEST_TEST("chardev: a reader can seek from the end", "a00/lcd")
{
	char got[8];
	int fd;

	start(node);
	fd = open_lcd(O_RDWR | O_APPEND);
	put_to(fd, "°\n\n\nfull twenty letters!");
	EQUAL(lseek(fd, 0, SEEK_END), 4 * 21 + 1);
	EQUAL(read(fd, got, sizeof(got)), 0);
	EQUAL(lseek(fd, -3, SEEK_END), 4 * 21 - 2);
	FAILS(lseek(fd, -86, SEEK_END), EINVAL);
	FAILS(lseek(fd, INT64_MAX, SEEK_END), EINVAL);
	EQUAL(read(fd, got, sizeof(got)), 3);
	EXPECT(!memcmp(got, "s!\n", 3));

	FAILS(lseek(open_lcd(O_WRONLY), 0, SEEK_END), ESPIPE);
	unbind();
	FAILS(lseek(fd, 0, SEEK_END), ENODEV);
}

GUEST_TEST("chardev: each file may choose its encoding", "a00/lcd")
{
	int codes;

	start(node);
	codes = open_lcd(O_WRONLY);
	put_to(codes, "\033%@");
	put("°");
	put_to(codes, "°~");
	shows("\xdf\xc2\xb0~");

	put("\033%G");
	set("charset", "raw");
	put("\f°");
	put_to(open_lcd(O_WRONLY), "°");
	shows("\xdf\xc2\xb0");
	is("charset", "raw");
}

/* A backpack takes long enough over a screen to be caught at it. */
GUEST_TEST("chardev: fsync and O_SYNC wait, and write does not", "slow/lcd@27")
{
	static const int flags[] = { O_SYNC, O_DSYNC };

	start(node);
	put_rows(pattern(0));
	EXPECT(!glass_has(pattern(0)));
	FAILS(fsync(open_lcd(O_RDONLY)), 0);
	glass_is(pattern(0));

	for (size_t i = 0; i < ARRAY_SIZE(flags); i++) {
		lcd->fd = open_lcd(O_WRONLY | flags[i]);
		put_rows(pattern(i + 1));
		glass_is(pattern(i + 1));
	}
}

GUEST_TEST("chardev: openers share the cursor", "plain/lcd")
{
	int other;

	start(node);
	other = open_lcd(O_WRONLY | O_APPEND | O_TRUNC);
	put("a");
	put_to(other, "b");
	put("c\n");
	put_to(other, "d");
	shows("abc|d");
}

GUEST_TEST("chardev: exclusive refuses a second opener", "plain/lcd")
{
	int other;

	start(node);
	other = open_lcd(O_WRONLY);
	set("exclusive", "1");
	FAILS(open("/dev/lcd", O_WRONLY), EBUSY);
	put_to(other, "still mine");
	shows("still mine");

	close(other);
	FAILS(open("/dev/lcd", O_RDONLY), EBUSY);
	close(lcd->fd);
	open_lcd(O_WRONLY);
	FAILS(open("/dev/lcd", O_WRONLY), EBUSY);

	set("exclusive", "0");
	open_lcd(O_WRONLY);
}

GUEST_TEST("chardev: the cursor and modes outlive close", "plain/lcd")
{
	start(node);
	put(HEART_ESCAPE LCD "C" LCD "-" LCD "x3y1;a");
	close(lcd->fd);

	lcd->fd = open_lcd(O_WRONLY);
	put("b\1");
	shows("|   ab\1");
	cursor_is_at(6, 1);
	picture_is(5, 1, heart);
	EXPECT(!lit());
}

/* The other file's text and escapes must neither end nor join the first's. */
GUEST_TEST("chardev: half an escape belongs to its file", "a00/lcd")
{
	const char *stream = LCD "x4y1;°" ESC "3;2Hü" HEART_ESCAPE "\1";
	int other;

	start(node);
	other = open_lcd(O_WRONLY);
	for (size_t cut = 1; cut < strlen(stream); cut++) {
		note("byte %zu", cut);
		set("glyph1", "");
		put("\f");
		EQUAL(write(lcd->fd, stream, cut), cut);
		put_to(other, LCD "b" ESC "0m");
		put(stream + cut);
		shows("|    \xdf| \xf5\1");
		picture_is(2, 2, heart);
	}

	put("\f" LCD "x");
	put_to(other, "5;");
	put("9;!");
	shows("5;       !");

	put_to(other, "\f" LCD);
	close(other);
	put_to(open_lcd(O_WRONLY), "dark");
	shows("dark");
}

GUEST_TEST("chardev: a form feed with text never shows blank", "plain/lcd")
{
	const struct lcdsim_frame *frames;
	int count;

	start(node);
	put("Speed 10\nkm/h");
	settle();

	control("clear");
	control("record 1");
	put("\fSpeed 25\nkm/h");
	settle();
	put(ESC "2J" ESC "HSpeed 25\nkm/h");
	settle();

	frames = history(&count);
	EQUAL(count, 3);
	same_text(text_of(&frames[1].glass), "Speed 20|km/h", "the glass halfway");
	glass_is("Speed 25|km/h");
	EQUAL(counters()->clears, 0);
	WITHIN(counters()->bytes, 2, 3);
}

GUEST_TEST("chardev: writev, an empty write and NUL", "plain/lcd")
{
	struct iovec parts[] = {
		{ "\fa\033", 3 }, { "", 0 }, { "[Lx3;", 5 }, { "\0b", 2 },
	};

	start(node);
	EQUAL(write(lcd->fd, "", 0), 0);
	EQUAL(writev(lcd->fd, parts, ARRAY_SIZE(parts)), 10);
	shows("a  \10b");
	EQUAL(cell_at(3, 0)->code, 0);
}

GUEST_TEST("chardev: a bad pointer gets EFAULT", "plain/lcd")
{
	char *good = mmap(NULL, 2 * STEP, PROT_READ | PROT_WRITE,
			  MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	char *bad = good + STEP;

	EXPECT(good != MAP_FAILED);
	FAILS(mprotect(bad, STEP, PROT_NONE), 0);
	memset(good, 'x', STEP);

	start(node);
	put("kept");
	FAILS(write(lcd->fd, bad, 10), EFAULT);
	FAILS(write(lcd->fd, bad - 5, 10), EFAULT);
	FAILS(read(lcd->fd, bad, 10), EFAULT);
	shows("kept");

	EQUAL(write(lcd->fd, good, STEP + 10), STEP);
	shows("keptxxxxxxxxxxxx");
}

/* Each step of it puts its own number on the screen. */
static char *numbered_steps(int steps)
{
	char *bytes = malloc(steps * STEP);

	if (!bytes)
		abort();
	memset(bytes, ' ', steps * STEP);
	for (int i = 0; i < steps; i++)
		bytes[i * STEP + sprintf(&bytes[i * STEP], "\f%d", i + 1)] = ' ';
	return bytes;
}

GUEST_TEST("chardev: an escape may span a long write's chunks", "plain/lcd")
{
	char *bytes = numbered_steps(16);

	start(node);
	memcpy(bytes + 15 * STEP - 4, LCD "x9y1;!", 9);
	EQUAL(write(lcd->fd, bytes, 16 * STEP), 16 * STEP);
	shows("15|         !");
}

static _Atomic int alarms;

static void on_alarm(int number)
{
	alarms += number == SIGALRM;
}

/* It repeats, in case the first one comes before the system call. */
static void interrupt_every(int ms, int flags)
{
	struct sigaction action = { .sa_handler = on_alarm, .sa_flags = flags };
	struct itimerval timer = { { 0, ms * 1000 }, { 0, ms * 1000 } };

	FAILS(sigaction(SIGALRM, &action, NULL), 0);
	FAILS(setitimer(ITIMER_REAL, &timer, NULL), 0);
}

GUEST_TEST("chardev: a signal ends a long write after a chunk", "plain/lcd")
{
	const int steps = 2048;
	char *bytes = numbered_steps(steps);

	start(node);
	for (int i = 0; i < 2; i++) {
		int fd = open_lcd(i ? O_WRONLY | O_SYNC : O_WRONLY);
		ssize_t written;

		interrupt_every(5, SA_RESTART);
		written = write(fd, bytes, steps * STEP);
		interrupt_every(0, 0);
		WITHIN(written, STEP, (steps - 1) * STEP);
		EQUAL(written % STEP, 0);
		shows(format("%zd", written / STEP));
	}
}

/* An OLED keeps them waiting for half a second after it is bound. */
GUEST_TEST("chardev: only a fatal signal ends a wait", "oled_4bit/lcd")
{
	pid_t waiter;

	power_up(node);
	attach();
	take();
	waiter = spawn(sync_file, lcd->fd);
	sleep_ms(20);
	stop(waiter);
	EQUAL(counters()->pulses, 0);

	interrupt_every(20, 0);
	put_to(open_lcd(O_WRONLY | O_SYNC), "once");
	interrupt_every(0, 0);
	EXPECT(alarms);
	glass_is("once");
}
