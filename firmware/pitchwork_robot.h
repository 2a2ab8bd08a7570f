/*
 * The robot's side of Pitchwork's robot protocol, version 1: see docs/robot-protocol.md.
 * C99 with no allocation and no floating point. Nothing here may be called from an interrupt while
 * the main loop is using the same robot.
 *
 *   pw_robot robot;
 *   pw_init(&robot, MY_ID, PW_WATCHDOG_MS);
 *   for (;;) {
 *     if (a message has arrived) pw_receive(&robot, bytes, length, millis());
 *     drive(pw_current(&robot, millis()));
 *   }
 */
#ifndef PITCHWORK_ROBOT_H
#define PITCHWORK_ROBOT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define PW_WATCHDOG_MS 200
#define PW_TELEMETRY_BYTES 8
#define PW_BATTERY_UNKNOWN 0
#define PW_CHARGE_UNKNOWN 255
/* Commands for 16 robots with wheel speeds. */
#define PW_LONGEST_MESSAGE 164

typedef enum {
  PW_STOP = 0,     /* no fresh command: brake, and switch the dribbler and the charger off */
  PW_VELOCITY = 1, /* motion is ahead and left in mm/s, then counter-clockwise in mrad/s */
  PW_WHEELS = 2    /* motion is four motor speeds in 1/16 rad/s */
} pw_kind;

typedef struct {
  pw_kind kind;
  int16_t motion[4];
  uint8_t kick;    /* in 0.1 m/s; while it is not 0, fire when the ball is there */
  bool chip;
  bool charge;     /* the kicker may keep itself charged */
  uint8_t dribble; /* from 0 (off) to 7 (full speed) */
} pw_command;

typedef enum {
  PW_ACCEPTED = 0,
  PW_DAMAGED,     /* wrong CRC or length */
  PW_UNKNOWN,     /* another version, or not a command */
  PW_NOT_FOR_ME,
  PW_OUT_OF_DATE  /* a repeat, or overtaken by a newer one */
} pw_result;

typedef struct {
  uint8_t id;
  uint8_t sequence;
  uint32_t watchdog_ms;
  uint32_t heard_ms;
  pw_command command;
} pw_robot;

void pw_init(pw_robot *robot, uint8_t id, uint32_t watchdog_ms);

/* Takes one whole message. now_ms is any millisecond counter; it may wrap. */
pw_result pw_receive(pw_robot *robot, const uint8_t *message, size_t length, uint32_t now_ms);

/* Returns what to do now: all zeros once the watchdog has run out. Call it in every loop. */
pw_command pw_current(pw_robot *robot, uint32_t now_ms);

void pw_telemetry(const pw_robot *robot, bool ball, uint16_t battery_mv, uint8_t charge_percent,
                  uint8_t out[PW_TELEMETRY_BYTES]);

/* For the far end of the `serial` radio, which sends COBS frames. Start with all zeros. */
typedef struct {
  uint8_t message[PW_LONGEST_MESSAGE];
  size_t length;
  uint8_t block_left;
  bool started;
  bool too_long;
} pw_stream;

/* Takes one byte. When it ends a frame, returns the length of stream->message, else 0. */
size_t pw_unframe(pw_stream *stream, uint8_t byte);

/* Frames a message of under 254 bytes. out needs length + 3 bytes; returns that number. */
size_t pw_frame(const uint8_t *message, size_t length, uint8_t *out);

#ifdef __cplusplus
}
#endif

#endif
