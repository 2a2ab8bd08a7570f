/* Feeds the robots' decoder from stdin: two bytes of length, then the input. It answers each with
 * one byte, the pw_result for robot 3, and aborts on a broken promise. Every buffer has its exact
 * size, so that the address sanitizer sees a step beyond it. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pitchwork_robot.h"

static pw_result receive(const uint8_t *bytes, size_t length) {
  uint8_t *exact = malloc(length);
  memcpy(exact, bytes, length);
  pw_robot robot;
  pw_init(&robot, 3, PW_WATCHDOG_MS);
  pw_result result = pw_receive(&robot, exact, length, 1000);
  assert((result == PW_ACCEPTED) == (pw_current(&robot, 1000).kind != PW_STOP));
  assert(result != PW_ACCEPTED || pw_receive(&robot, exact, length, 1001) == PW_OUT_OF_DATE);
  assert(pw_current(&robot, 1000 + PW_WATCHDOG_MS).kind == PW_STOP);
  free(exact);
  return result;
}

/* Whatever the input does to the stream, it must itself come through when it follows in a frame. */
static void unframe(const uint8_t *bytes, size_t length) {
  pw_stream *stream = calloc(1, sizeof *stream);
  for (size_t i = 0; i < length; i++) {
    size_t found = pw_unframe(stream, bytes[i]);
    assert(found <= PW_LONGEST_MESSAGE);
    if (found > 0) {
      receive(stream->message, found);
    }
  }
  if (length < 254) {
    uint8_t *frame = malloc(length + 3);
    size_t size = pw_frame(bytes, length, frame), found = 0;
    for (size_t i = 0; i < size; i++) {
      found = pw_unframe(stream, frame[i]);
    }
    assert(found == (length <= PW_LONGEST_MESSAGE ? length : 0));
    assert(memcmp(stream->message, bytes, found) == 0);
    free(frame);
  }
  free(stream);
}

int main(void) {
  static uint8_t input[1 << 16];
  uint8_t head[2];
  while (fread(head, 1, 2, stdin) == 2) {
    size_t length = fread(input, 1, (size_t)head[0] << 8 | head[1], stdin);
    unframe(input, length);
    putchar((int)receive(input, length));
    fflush(stdout);
  }
  return 0;
}
