package org.pitchwork.testkit;

import static org.pitchwork.testkit.Promises.require;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Source;
import org.pitchwork.api.stage.StageFactory;

/** What holds for sources, radios and codecs, whatever is at the other end. */
final class LinkContract {
  private static final int CYCLES = 120;
  private static final List<RobotCommand> STOPS =
      IntStream.range(0, 11).mapToObj(RobotCommand::stop).toList();

  private LinkContract() {}

  static <M, T extends Source<M>> void checkSource(StageFactory<T> factory, Promises promises) {
    promises.check(
        "It hands messages over oldest first, and none from the future",
        factory,
        (source, context) -> inOrder(context, source::poll));
    promises.check("It opens again after closing", factory, (source, context) -> source.poll());
  }

  static void checkRadio(RadioTransportFactory factory, Promises promises) {
    promises.check(
        "It takes a whole team in every cycle, and reports in order",
        factory,
        (radio, context) ->
            inOrder(
                context,
                () -> {
                  radio.send(STOPS);
                  return radio.poll();
                }));
    promises.check(
        "It opens again after closing, and takes an empty team",
        factory,
        (radio, context) -> radio.send(List.of()));
  }

  static void checkCodec(RobotCodec codec, Promises promises) {
    promises.check(
        "It holds no state",
        () ->
            require(
                Arrays.equals(codec.encode(STOPS, 7), codec.encode(STOPS, 7)),
                "the same commands gave other bytes"));
    promises.check(
        "It needs fewer bytes for fewer robots, or as many",
        () -> {
          int one = codec.encode(STOPS.subList(0, 1), Long.MAX_VALUE).length;
          require(
              one > 0 && one <= codec.encode(STOPS, 0).length, "one robot takes " + one + " bytes");
        });
    promises.check(
        "It bears damaged messages",
        () -> {
          var random = new SplittableRandom(1);
          for (int i = 0; i < 1000; i++) {
            byte[] noise = new byte[i % 100];
            random.nextBytes(noise);
            Objects.requireNonNull(codec.decode(noise));
          }
        });
  }

  private static <M> void inOrder(FakeContext context, Supplier<List<Received<M>>> poll) {
    double last = Double.NEGATIVE_INFINITY;
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      context.advance(context.period());
      for (Received<M> received : poll.get()) {
        require(
            received.time() >= last && received.time() <= context.clock().now(),
            "at "
                + context.clock().now()
                + " s, a message of "
                + received.time()
                + " s followed one of "
                + last
                + " s");
        last = received.time();
      }
    }
  }
}
