#include "pitchwork_robot.h"

#include <string.h>

enum { VERSION = 1, TELEMETRY = 3, HEAD_BYTES = 2, CRC_BYTES = 2 };

/* CRC-16/GENIBUS. Without its final inversion, a message padded with zeros would still pass. */
static uint16_t crc16(const uint8_t *bytes, size_t length) {
  uint16_t crc = 0xFFFF;
  for (size_t i = 0; i < length; i++) {
    crc = (uint16_t)(crc ^ ((unsigned)bytes[i] << 8));
    for (int bit = 0; bit < 8; bit++) {
      crc = (uint16_t)(((unsigned)crc << 1) ^ ((crc & 0x8000u) ? 0x1021u : 0u));
    }
  }
  return (uint16_t)~crc;
}

static bool crc_holds(const uint8_t *message, size_t length) {
  uint16_t crc = crc16(message, length - CRC_BYTES);
  return message[length - 2] == crc >> 8 && message[length - 1] == (crc & 0xFF);
}

static int16_t read_int16(const uint8_t *bytes) {
  int32_t value = (int32_t)bytes[0] * 256 + bytes[1];
  return (int16_t)(value > INT16_MAX ? value - 65536 : value);
}

static pw_command read_command(pw_kind kind, const uint8_t *record, size_t values) {
  pw_command command;
  memset(&command, 0, sizeof command);
  command.kind = kind;
  command.charge = (record[0] & 0x08) != 0;
  command.dribble = record[0] & 0x07;
  command.chip = (record[1] & 0x80) != 0;
  command.kick = record[1] & 0x7F;
  for (size_t i = 0; i < values; i++) {
    command.motion[i] = read_int16(record + 2 + 2 * i);
  }
  return command;
}

void pw_init(pw_robot *robot, uint8_t id, uint32_t watchdog_ms) {
  memset(robot, 0, sizeof *robot);
  robot->id = id;
  robot->watchdog_ms = watchdog_ms;
}

pw_command pw_current(pw_robot *robot, uint32_t now_ms) {
  if ((uint32_t)(now_ms - robot->heard_ms) >= robot->watchdog_ms) {
    memset(&robot->command, 0, sizeof robot->command);
  }
  return robot->command;
}

pw_result pw_receive(pw_robot *robot, const uint8_t *message, size_t length, uint32_t now_ms) {
  if (length < HEAD_BYTES + CRC_BYTES || !crc_holds(message, length)) {
    return PW_DAMAGED;
  }
  int kind = message[0] & 0x0F;
  if (message[0] >> 4 != VERSION || (kind != PW_VELOCITY && kind != PW_WHEELS)) {
    return PW_UNKNOWN;
  }
  size_t values = kind == PW_VELOCITY ? 3 : 4;
  size_t record_bytes = 2 + 2 * values;
  if ((length - HEAD_BYTES - CRC_BYTES) % record_bytes != 0) {
    return PW_DAMAGED;
  }
  for (size_t at = HEAD_BYTES; at < length - CRC_BYTES; at += record_bytes) {
    if (message[at] >> 4 != robot->id) {
      continue;
    }
    /* After the watchdog has run out any number will do, so a restarted sender is heard. */
    uint8_t ahead = (uint8_t)(message[1] - robot->sequence);
    if (pw_current(robot, now_ms).kind != PW_STOP && (ahead == 0 || ahead > 127)) {
      return PW_OUT_OF_DATE;
    }
    robot->command = read_command((pw_kind)kind, message + at, values);
    robot->sequence = message[1];
    robot->heard_ms = now_ms;
    return PW_ACCEPTED;
  }
  return PW_NOT_FOR_ME;
}

void pw_telemetry(const pw_robot *robot, bool ball, uint16_t battery_mv, uint8_t charge_percent,
                  uint8_t out[PW_TELEMETRY_BYTES]) {
  out[0] = VERSION << 4 | TELEMETRY;
  out[1] = robot->sequence;
  out[2] = (uint8_t)(robot->id << 4 | (ball ? 1 : 0));
  out[3] = (uint8_t)(battery_mv >> 8);
  out[4] = (uint8_t)battery_mv;
  out[5] = charge_percent;
  uint16_t crc = crc16(out, PW_TELEMETRY_BYTES - CRC_BYTES);
  out[6] = (uint8_t)(crc >> 8);
  out[7] = (uint8_t)crc;
}

static void append(pw_stream *stream, uint8_t byte) {
  if (stream->length < PW_LONGEST_MESSAGE) {
    stream->message[stream->length++] = byte;
  } else {
    stream->too_long = true;
  }
}

/* No message is long enough for a full block of 254 bytes, so every block ends in a zero. */
size_t pw_unframe(pw_stream *stream, uint8_t byte) {
  if (byte == 0) {
    size_t length = stream->block_left == 0 && !stream->too_long ? stream->length : 0;
    stream->length = 0;
    stream->block_left = 0;
    stream->started = stream->too_long = false;
    return length;
  }
  if (stream->block_left > 0) {
    append(stream, byte);
    stream->block_left--;
    return 0;
  }
  if (stream->started) {
    append(stream, 0);
  }
  stream->started = true;
  stream->block_left = (uint8_t)(byte - 1);
  return 0;
}

size_t pw_frame(const uint8_t *message, size_t length, uint8_t *out) {
  size_t block = 1;
  out[0] = 0;
  for (size_t i = 0; i <= length; i++) {
    if (i == length || message[i] == 0) {
      out[block] = (uint8_t)(i + 2 - block);
      block = i + 2;
    } else {
      out[i + 2] = message[i];
    }
  }
  out[length + 2] = 0;
  return length + 3;
}
