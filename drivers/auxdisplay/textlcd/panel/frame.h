/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FRAME_H
#define TEXTLCD_FRAME_H

#include "../charset/glyph.h"
#include "../textlcd.h"

#define TEXTLCD_NO_PICTURE	(-1)

/**
 * struct textlcd_row_hash - a row's Greek and Cyrillic letters and their places
 * @head: a hash of the row without its last cell
 * @tail: a hash of the row without its first cell. When the text scrolls one
 *	cell to the left, this becomes @head.
 */
struct textlcd_row_hash {
	u32 head;
	u32 tail;
};

/**
 * struct textlcd_capitals - which scripts show in capitals, and why
 * @scripts: those scripts, a bit for each
 * @room: how many slots were free for the previous text
 * @rom: the ROM that the previous text was shown with
 * @redrawn: the text in @crowded has left the glass and come back
 * @last: the rows of the previous text
 * @crowded: the rows of the latest text that did not fit as it was written
 */
struct textlcd_capitals {
	u8 scripts;
	u8 room;
	u8 rom;
	bool redrawn;
	struct textlcd_row_hash last[TEXTLCD_MAX_ROWS];
	struct textlcd_row_hash crowded[TEXTLCD_MAX_ROWS];
};

/**
 * struct textlcd_covered - the shared screen's last frame, while another is in front
 * @pictures: as in struct textlcd_frame
 * @capitals: likewise
 * @tall: likewise
 *
 * Which letters get the slots, and their case, depends on the text that came
 * before. With these, a notice does not count as such text.
 */
struct textlcd_covered {
	s16 pictures[TEXTLCD_GLYPHS];
	struct textlcd_capitals capitals;
	bool tall;
};

/**
 * struct textlcd_frame - a whole state of the panel, in the panel's own terms
 * @cells: display RAM: all lines of the first controller, then of the second
 * @glyphs: glyph RAM, the same in all controllers
 * @pictures: the picture of the driver's font that each slot holds, or
 *	%TEXTLCD_NO_PICTURE if the slot is unused or the user's
 * @capitals: whether @cells has Greek and Cyrillic in capitals
 * @covered: valid if @is_private
 * @cursor_cell: the cursor, as an index into @cells
 * @shift: how far the lines are shifted to the left; less than a line's length
 * @contrast: for a controller that sets it; textlcd_render() leaves it alone
 * @brightness: likewise, for one whose dots are the light: 1 to 255
 * @is_private: this is the frame of a private screen
 * @multiline: the RAM has the lines of the map, as in two-line mode
 * @tall: the 5x10 font; never with @multiline
 * @display: the display is on
 * @cursor: the cursor shows as a line
 * @blink: the cursor shows as a blinking block
 * @backlight: the backlight is on
 */
struct textlcd_frame {
	u8 cells[TEXTLCD_MAX_CONTROLLERS * TEXTLCD_MAX_RAM_CELLS];
	u8 glyphs[TEXTLCD_GLYPH_RAM];
	s16 pictures[TEXTLCD_GLYPHS];
	struct textlcd_capitals capitals;
	struct textlcd_covered covered;
	unsigned int cursor_cell;
	unsigned int shift;
	u8 contrast;
	u8 brightness;
	bool is_private;
	bool multiline;
	bool tall;
	bool display;
	bool cursor;
	bool blink;
	bool backlight;
};

#endif
