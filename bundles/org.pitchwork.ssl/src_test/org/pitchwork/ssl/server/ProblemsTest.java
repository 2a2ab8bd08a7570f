package org.pitchwork.ssl.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProblemsTest {
  @Test
  void valuesFromAThousandOnAreRefusedAndAReplyNamesEight() {
    var problems = new Problems();

    assertThat(problems.admit("a speed", 999)).isTrue();
    for (int i = 0; i < 20; i++) {
      assertThat(problems.admit("a speed", -1000)).isFalse();
    }
    assertThat(problems.response.getErrorsCount()).isEqualTo(8);
  }
}
