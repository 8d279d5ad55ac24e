#include <LiquidCrystal_I2C.h>

LiquidCrystal_I2C lcd(0x27, 16, 2); // address = {0x27}

/* A heart, with a dot
 * that shows which way round it is. */
byte heart[8] = {
	B00000, // .....
	B01010,
	0b11111,
	0x1F, /* 31 */
	14,
	B00100,
	0,
	B00001,
};

void setup() {
	lcd.createChar(0, heart);
}
