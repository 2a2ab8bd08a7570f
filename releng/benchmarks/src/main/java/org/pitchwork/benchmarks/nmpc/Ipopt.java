package org.pitchwork.benchmarks.nmpc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** IPOPT in a process of its own; {@code ipopt_peer.cpp} gives the protocol. */
final class Ipopt {
  private final Path program;

  Ipopt(Path root) throws IOException, InterruptedException {
    Path source = root.resolve("releng/benchmarks/src/main/cpp/ipopt_peer.cpp");
    program =
        Files.createDirectories(root.resolve("releng/benchmarks/target")).resolve("ipopt_peer");
    boolean fresh =
        Files.exists(program)
            && Files.getLastModifiedTime(program).compareTo(Files.getLastModifiedTime(source)) > 0;
    String script =
        "g++ -O2 -std=c++17 \"$0\" -o \"$1\" -DHAVE_CSTDDEF -I/usr/include/coin -lipopt";
    var compiler = new ProcessBuilder("sh", "-c", script, source.toString(), program.toString());
    if (!fresh && compiler.inheritIO().start().waitFor() != 0) {
      throw new IOException(
          "cannot build the IPOPT peer; it needs g++, coinor-libipopt-dev and nlohmann-json3-dev");
    }
  }

  /** Drives a problem to its goal with primal and dual warm starts. */
  JsonNode closedLoop(JsonNode problem) throws IOException {
    var builder =
        new ProcessBuilder(program.toString(), "loop")
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process = builder.start();
    try (Writer in = process.outputWriter(StandardCharsets.US_ASCII)) {
      in.write(problem + "\n");
    }
    return new ObjectMapper().readTree(process.getInputStream());
  }
}
