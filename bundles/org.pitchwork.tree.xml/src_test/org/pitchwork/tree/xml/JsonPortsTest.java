package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.PortType;

public class JsonPortsTest {
  public record Spot(double x, double y) {}

  public record Order(String label, int count, Spot spot) {}

  private static final PortType<List<Double>> NUMBERS = PortType.listOf(PortType.DOUBLE);
  private static final PortType<Spot> SPOT =
      PortType.of(
          "spot",
          Spot.class,
          text -> new Spot(NUMBERS.convert(text).get(0), NUMBERS.convert(text).get(1)));
  private static final PortType<Order> ORDER = PortType.of("order", Order.class);

  @Test
  void readsLists() {
    assertThat(NUMBERS.convert("json: [1, -2.5e1]")).containsExactly(1.0, -25.0);
    assertThat(PortType.listOf(PortType.BOOL).convert("json:[true,false]"))
        .containsExactly(true, false);
    assertThat(PortType.listOf(PortType.STRING).convert("json:[\"a;b\", \"\\u00e9\\\"\", \"\"]"))
        .containsExactly("a;b", "é\"", "");
    assertThat(PortType.STRING.convert("json:[1]")).isEqualTo("json:[1]");
    Run.of("<LoopInt queue='json:[4,5]' value='{v}'><a:S/></LoopInt>").expect("R a:S, R a:S, S");
  }

  @Test
  void readsObjectsByTheirNamesNotTheirOrder() {
    assertThat(PortType.listOf(SPOT).convert("json:[{\"y\":2,\"x\":1,\"__type\":\"P\"},[3,4]]"))
        .containsExactly(new Spot(1, 2), new Spot(3, 4));
    assertThat(ORDER.convert("json:{\"spot\":{\"y\":2,\"x\":1},\"count\":3,\"label\":\"tea\"}"))
        .isEqualTo(new Order("tea", 3, new Spot(1, 2)));
    assertThatThrownBy(() -> SPOT.convert("json:{\"x\":1,\"z\":2}"))
        .hasMessageContaining("has the fields [x, y]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1,]|expected a value at character 9",
        "[1 2]|expected ']'",
        "[1]x|expected the end",
        "3|not a list",
        "[null]|not a list",
        "[[1]]|not a number"
      })
  void refusesWhatIsNoListOfNumbers(String json, String message) {
    assertThatThrownBy(() -> NUMBERS.convert("json:" + json))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void nestingHasALimit() {
    assertThatThrownBy(() -> NUMBERS.convert("json:" + "[".repeat(100_000)))
        .hasMessageContaining("limit of 64");
  }
}
