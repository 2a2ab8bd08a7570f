/* Sixteen robots with the shipped decoder. Each line on stdin gets one line on stdout:
 *   receive ID MILLIS HEX          the pw_result
 *   current ID MILLIS -            kind, four motions, kick, chip, charge, dribble
 *   telemetry ID BALL -            the message, for 15.2 V and 80 %
 *   unframe 0 0 HEX                each message that these bytes complete
 *   frame 0 0 HEX                  the frame
 */
#include <stdio.h>
#include <string.h>

#include "pitchwork_robot.h"

static void print_hex(const uint8_t *bytes, size_t length) {
  for (size_t i = 0; i < length; i++) {
    printf("%02x", bytes[i]);
  }
  printf(" ");
}

int main(void) {
  static pw_robot robots[16];
  static pw_stream stream;
  static char verb[16], hex[4097];
  static uint8_t in[2048], out[2051];
  unsigned id;
  unsigned long number;
  for (uint8_t i = 0; i < 16; i++) {
    pw_init(&robots[i], i, PW_WATCHDOG_MS);
  }
  while (scanf("%15s %u %lu %4096s", verb, &id, &number, hex) == 4) {
    size_t length = 0;
    while (length < strlen(hex) / 2 && sscanf(hex + 2 * length, "%2hhx", &in[length]) == 1) {
      length++;
    }
    if (strcmp(verb, "receive") == 0) {
      printf("%d", (int)pw_receive(&robots[id], in, length, (uint32_t)number));
    } else if (strcmp(verb, "current") == 0) {
      pw_command c = pw_current(&robots[id], (uint32_t)number);
      printf("%d %d %d %d %d %d %d %d %d", (int)c.kind, c.motion[0], c.motion[1], c.motion[2],
             c.motion[3], c.kick, c.chip, c.charge, c.dribble);
    } else if (strcmp(verb, "telemetry") == 0) {
      pw_telemetry(&robots[id], number != 0, 15200, 80, out);
      print_hex(out, PW_TELEMETRY_BYTES);
    } else if (strcmp(verb, "frame") == 0) {
      print_hex(out, pw_frame(in, length, out));
    } else {
      for (size_t i = 0; i < length; i++) {
        print_hex(stream.message, pw_unframe(&stream, in[i]));
      }
    }
    printf("\n");
    fflush(stdout);
  }
  return 0;
}
