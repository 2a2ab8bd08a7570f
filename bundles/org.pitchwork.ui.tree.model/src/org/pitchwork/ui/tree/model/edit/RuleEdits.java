package org.pitchwork.ui.tree.model.edit;

import java.util.List;
import java.util.Map;
import org.pitchwork.core.input.InputException;
import org.pitchwork.fuzzy.Rule;
import org.pitchwork.fuzzy.RuleBase;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Revision;
import org.pitchwork.ui.tree.model.files.Workspace;

/** The edits of a rule base's rules. One that would break the file is refused. */
public final class RuleEdits {
  private final Workspace workspace;
  private final OpenFile file;

  public RuleEdits(Workspace workspace, OpenFile file) {
    this.workspace = workspace;
    this.file = file;
  }

  /** Replaces a rule, given from IF up to its semicolon. */
  public void set(int index, String text) {
    Rule rule = rules().get(index);
    splice(
        "edit a rule",
        rule.offset(),
        rule.offset() + rule.text().length(),
        text.strip().replaceFirst(";$", ""));
  }

  /** Adds a copy of a rule after it, under a number that is free. */
  public void duplicate(int index) {
    Rule rule = rules().get(index);
    List<String> labels = rules().stream().map(Rule::label).toList();
    int number = labels.size() + 1;
    while (labels.contains(String.valueOf(number))) {
      number++;
    }
    String text = file.text();
    String indent =
        text.substring(text.lastIndexOf('\n', rule.offset()) + 1, rule.offset())
            .replaceFirst("(?s)\\S.*", "");
    int end = end(rule);
    splice(
        "add a rule",
        end,
        end,
        (text.contains("\r\n") ? "\r\n" : "\n")
            + indent
            + "RULE "
            + number
            + " : "
            + rule.text()
            + ";");
  }

  public void delete(int index) {
    Rule rule = rules().get(index);
    String text = file.text();
    int start = text.lastIndexOf(rule.label(), text.lastIndexOf(':', rule.offset()));
    do {
      start--;
    } while (start > 0 && !text.regionMatches(true, start, "RULE", 0, 4));
    String before = text.substring(0, start);
    boolean afterComment =
        before.stripTrailing().lines().reduce("", (first, last) -> last).contains("//");
    splice("delete a rule", afterComment ? start : before.stripTrailing().length(), end(rule), "");
  }

  private int end(Rule rule) {
    return file.text().indexOf(';', rule.offset() + rule.text().length()) + 1;
  }

  private List<Rule> rules() {
    Revision revision = file.revision();
    return revision
        .rules()
        .filter(rules -> revision.fault().isEmpty())
        .map(RuleBase::rules)
        .orElseThrow(() -> new InputException("mend the text of " + file + " first"));
  }

  private void splice(String label, int start, int end, String replacement) {
    Revision changed =
        file.with(file.text().substring(0, start) + replacement + file.text().substring(end));
    if (changed.fault().isPresent()) {
      throw new InputException(changed.fault().get().message());
    }
    workspace.change(label, () -> Map.of(file, changed));
  }
}
