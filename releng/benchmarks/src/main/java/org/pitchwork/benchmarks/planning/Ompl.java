package org.pitchwork.benchmarks.planning;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.cli.plan.Scene;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** OMPL in a process of its own; {@code ompl_peer.cpp} gives the protocol. */
final class Ompl implements AutoCloseable {
  private final Process process;
  private final PrintWriter requests;
  private final BufferedReader answers;

  Ompl() throws IOException, InterruptedException {
    process =
        new ProcessBuilder(compiled().toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    requests = new PrintWriter(process.outputWriter(StandardCharsets.US_ASCII));
    answers = process.inputReader(StandardCharsets.US_ASCII);
  }

  private static Path compiled() throws IOException, InterruptedException {
    Path source = OurPlanner.ROOT.resolve("releng/benchmarks/src/main/cpp/ompl_peer.cpp");
    Path program =
        Files.createDirectories(OurPlanner.ROOT.resolve("releng/benchmarks/target"))
            .resolve("ompl_peer");
    if (Files.exists(program)
        && Files.getLastModifiedTime(program).compareTo(Files.getLastModifiedTime(source)) > 0) {
      return program;
    }
    String script =
        "g++ -O2 -std=c++17 \"$0\" -o \"$1\" -I/usr/include/eigen3 -I\"$(echo"
            + " /usr/include/ompl-*)\" -lompl -lpthread";
    if (new ProcessBuilder("sh", "-c", script, source.toString(), program.toString())
            .inheritIO()
            .start()
            .waitFor()
        != 0) {
      throw new IOException(
          "cannot build the OMPL peer; it needs g++, libompl-dev and libeigen3-dev");
    }
    return program;
  }

  /** Returns "RRT" or "RRTConnect", followed by OMPL's strongest simplification. */
  Entrant planner(String planner) {
    return new Entrant() {
      @Override
      public String name() {
        return "OMPL " + planner + " + simplify";
      }

      @Override
      public void run(Scene scene, int runs, Tally tally) {
        ask(planner + " " + runs, scene.request());
        for (int run = 0; run < runs; run++) {
          String[] answer = answer().split(" ", 2);
          tally.add(
              Double.parseDouble(answer[0]),
              Double.parseDouble(answer[1]),
              scene.shortest().orElseThrow());
        }
      }
    };
  }

  private void ask(String head, PlanRequest request) {
    requests.println(head);
    Stream.of(
            request.bounds().corners().get(0),
            request.bounds().corners().get(2),
            request.start(),
            request.goal())
        .forEach(this::send);
    requests.println(request.obstacles().size());
    for (Shape obstacle : request.obstacles()) {
      send(((Circle) obstacle).centre());
      requests.println(((Circle) obstacle).radius() + request.clearance());
    }
    requests.flush();
  }

  private void send(Vec2 point) {
    requests.println(point.x() + " " + point.y());
  }

  private String answer() {
    try {
      return Objects.requireNonNull(answers.readLine(), "the OMPL peer has ended");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroy();
  }
}
