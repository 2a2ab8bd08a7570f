package org.pitchwork.tree.xml.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;

class XmlDocumentTest {
  private static final String TEXT =
      "<r>|\t<a/> <!-- about a -->|\t<b x='1|  2'>|\t\t<c/>|\t</b>|</r>|";

  private static XmlDocument parse(String text) {
    return XmlDocument.parse(TextFile.of("t.xml", text.replace("|", "\r\n")));
  }

  /** Edits the sample at its element with an index. A bar stands for a Windows line end. */
  private static String edited(int index, BiFunction<XmlEdit, XmlElement, XmlEdit> change) {
    XmlDocument document = parse(TEXT);
    return change
        .apply(document.edit(), document.elements().get(index))
        .apply()
        .file()
        .text()
        .replace("\r\n", "|");
  }

  @Test
  void newLinesFollowTheFilesIndentationAndLineEnds() {
    assertThat(edited(0, (edit, root) -> edit.insert(root, 1, "<n>\n\t<m/>\n</n>")))
        .isEqualTo(TEXT.replace("-->", "-->|\t<n>|\t\t<m/>|\t</n>"));
    assertThat(edited(3, (edit, c) -> edit.rename(c, "d").insert(c, 0, "<n/>")))
        .isEqualTo(TEXT.replace("<c/>", "<d>|\t\t\t<n/>|\t\t</d>"));
    assertThat(edited(3, (edit, c) -> edit.replace(c, "<n/>\n<m/>")))
        .isEqualTo(TEXT.replace("<c/>", "<n/>|\t\t<m/>"));
  }

  @Test
  void wrappingIndentsANodeButNotItsValues() {
    assertThat(edited(2, (edit, b) -> edit.wrap(b, "<w/>")))
        .contains("|\t<w>|\t\t<b x='1|  2'>|\t\t\t<c/>|\t\t</b>|\t</w>|");
  }

  @Test
  void removingTakesTheWholeLineButLeavesAComment() {
    assertThat(edited(3, XmlEdit::remove)).isEqualTo(TEXT.replace("|\t\t<c/>", ""));
    assertThat(edited(1, XmlEdit::remove)).isEqualTo(TEXT.replace("<a/> ", ""));
  }

  @Test
  void refusesEditsThatWouldBreakTheFile() {
    assertThatThrownBy(() -> edited(1, (edit, a) -> edit.set(a, "x='' y", "")))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> edited(1, (edit, a) -> edit.set(a, "x", "\0")))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> edited(1, (edit, a) -> edit.insert(a, 0, "<open>")))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> edited(2, (edit, b) -> edit.move(b, b.children().get(0), 0)))
        .hasMessageContaining("into itself");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                   # 1: the file is empty
          {"tree": 1}                                          # 1: this is not XML
          <r>|<a>|</r>                                         # 3: </r> does not close <a> at line 2
          <r>|<a>                                              # 2: <a> is never closed
          <r a=1/>                                             # 1: the value of 'a' needs straight quotes
          <r a='1'|a='2'/>                                     # 2: <r> has 'a' twice
          <r><a x='1/>|<b y='{2}'/></r>                        # 2: expected an attribute, '>' or '/>' in <a> but found '{'; does 'x' at line 1 lack its closing quote?
          <r/>|<r/>                                            # 2: a second top-level element
          <!DOCTYPE r [<!ENTITY e SYSTEM 'other.txt'>]>|<r/>   # 1: entities and external document types are not supported
          """)
  void namesTheLineAndCauseOfBadXml(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.xml:" + message);
  }
}
