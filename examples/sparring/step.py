#!/usr/bin/env python3
"""Steps the simulator through the league's synchronous protocol, and scores with blue 1.

    pitchwork sim serve --lock-step --no-referee &
    python3 step.py [BLUE_PORT YELLOW_PORT]

It needs the protobuf package (on Debian: python3-protobuf), and no generated code.
"""
import math
import socket
import sys
from typing import Any

from google.protobuf import descriptor_pb2, message_factory

# The fields that are used here, as "name number type"; * marks a list. Lengths are in metres, but
# in millimetres in detections. The league's own .proto files work just as well.
SCHEMA = {
    "Request": "seconds 1 float, command 2 Command, control 3 Control",
    "Command": "moves 1 Moves",
    "Moves": "ball 1 BallMove",
    "BallMove": "x 1 float, y 2 float, vx 4 float, vy 5 float",
    "Control": "robots 1 *RobotCommand",
    "RobotCommand": "id 1 uint32, move 2 Move, kick_speed 3 float",
    "Move": "field 3 Velocity",
    "Velocity": "x 1 float, y 2 float, turn 3 float",
    "Response": "frames 1 *Frame, reply 2 Reply",
    "Reply": "errors 1 *Error",
    "Error": "message 2 string",
    "Frame": "time 2 double, balls 5 *Ball, blue 7 *Robot",
    "Ball": "x 3 float, y 4 float",
    "Robot": "id 2 uint32, x 3 float, y 4 float, heading 5 float",
}
BALL = complex(2.5, 0.0)
GOAL = complex(4.5, 0.4)  # beside the keeper
STEP = 1 / 60


def message_classes() -> dict[str, Any]:
    kinds = descriptor_pb2.FieldDescriptorProto
    file = descriptor_pb2.FileDescriptorProto(name="step.proto")
    for name, fields in SCHEMA.items():
        message = file.message_type.add(name=name)
        for key, number, kind in (field.split() for field in fields.split(",")):
            label = kinds.LABEL_REPEATED if kind.startswith("*") else kinds.LABEL_OPTIONAL
            field = message.field.add(name=key, number=int(number), label=label)
            if kind.lstrip("*") in SCHEMA:
                field.type, field.type_name = kinds.TYPE_MESSAGE, "." + kind.lstrip("*")
            else:
                field.type = kinds.Type.Value("TYPE_" + kind.upper())
    return message_factory.GetMessages([file])


class Team:
    """One colour's connection. Each message follows its length as a varint."""

    def __init__(self, port: int) -> None:
        self.socket = socket.create_connection(("127.0.0.1", port))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.stream = self.socket.makefile("rb")

    def send(self, request: Any) -> None:
        body = request.SerializeToString()
        head, length = bytearray(), len(body)
        while length > 0x7F:
            head.append(length & 0x7F | 0x80)
            length >>= 7
        self.socket.sendall(bytes(head) + bytes([length]) + body)

    def receive(self) -> bytes:
        length, shift = 0, 0
        while byte := self.stream.read(1):
            length |= (byte[0] & 0x7F) << shift
            if byte[0] < 0x80:
                return self.stream.read(length)
            shift += 7
        raise ConnectionError("the simulator has hung up")


def steer(request: Any, robot: Any) -> None:
    """Gets behind the ball, and then drives through it with the kicker armed."""
    aim = (GOAL - BALL) / abs(GOAL - BALL)
    offset = (complex(robot.x, robot.y) / 1000 - BALL) / aim  # along and across the shot
    turn = math.remainder(math.atan2(aim.imag, aim.real) - robot.heading, math.tau)
    lined_up = abs(offset.imag) < 0.02 and abs(turn) < 0.05 and -0.4 < offset.real < 0
    velocity = 2.5 * (complex(0.1 if lined_up else -0.3, 0) - offset) * aim
    velocity /= max(1, abs(velocity) / 2)
    command = request.control.robots.add(id=robot.id, kick_speed=6 if lined_up else 0)
    command.move.field.x, command.move.field.y = velocity.real, velocity.imag
    command.move.field.turn = 5 * turn


def main(ports: list[int]) -> int:
    classes = message_classes()
    blue, yellow = (Team(port) for port in ports)
    request = classes["Request"](seconds=STEP)
    request.command.moves.ball.x, request.command.moves.ball.y = BALL.real, BALL.imag
    for step in range(600):
        # Time goes on when both colours have asked, so both ask before either listens.
        blue.send(request)
        yellow.send(classes["Request"](seconds=STEP))
        response = classes["Response"].FromString(blue.receive())
        yellow.receive()
        if response.reply.errors:
            raise ValueError(response.reply.errors[0].message)
        request = classes["Request"](seconds=STEP)
        for frame in response.frames:
            if any(ball.x > 4500 and abs(ball.y) < 500 for ball in frame.balls):
                print(f"goal after {step + 1} steps, at {frame.time:.2f} s")
                return 0
            for robot in frame.blue:
                if robot.id == 1:
                    steer(request, robot)
    print("no goal in 10 s")
    return 1


if __name__ == "__main__":
    try:
        sys.exit(main([int(port) for port in sys.argv[1:]] or [10301, 10302]))
    except ConnectionError as fault:
        sys.exit(f"{fault}; is 'pitchwork sim serve --lock-step --no-referee' running?")
