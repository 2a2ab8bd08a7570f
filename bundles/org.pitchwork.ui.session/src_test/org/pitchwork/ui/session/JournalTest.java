package org.pitchwork.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JournalTest {
  @Test
  void itHoldsTheNewestTwoThousandEntries() {
    var journal = new Journal();
    for (int number = 1; number <= 2005; number++) {
      journal.note("test", "entry " + number);
    }

    assertThat(journal.after(0))
        .hasSize(2000)
        .first()
        .extracting(Journal.Entry::message)
        .isEqualTo("entry 6");
  }
}
