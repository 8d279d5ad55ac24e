from RPLCD.gpio import CharLCD

lcd = CharLCD(pin_rs=26, pin_e=19,
              pins_data=[13, 6, 5, 11, 9, 10, 22, 27])

bell = (4, 14, 14, 14, 31, 0, 4, 0)
heart = (0, 10, 31, 31, 14, 4, 0, 1)

lcd.create_char(0, bell)
lcd.create_char(1, heart)
