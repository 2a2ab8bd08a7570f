package org.pitchwork.ui.tree.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.diagram.Slot;
import org.pitchwork.ui.tree.model.edit.Choice;
import org.pitchwork.ui.tree.model.edit.Edits;
import org.pitchwork.ui.tree.model.files.OpenFile;

class UndoPropertyTest {
  private static final String MAIN =
      """
      \uFEFF<?xml version="1.0"?>
      <!-- é -->
      <root BTCPP_format='4' main_tree_to_execute="Main">
         <include path="part.xml"/>
         <BehaviorTree ID="Main">
            <Sequence name="top">   <!-- remark -->
               <Script code="n := 1;
                  word := 'a'"  />
               <Fallback><Say/> <Inverter><Action ID="Count" sum="{n}"/></Inverter></Fallback>

               <SubTree ID="Part" word="{word}" _skipIf="n &lt; 1"/>
               <Parallel></Parallel>
            </Sequence>
         </BehaviorTree>
      </root>\
      """;
  private static final List<String> WORDS =
      List.of("", "n", "word", "{n}", "a<b & \"c\"", "ü\n😀", "Part");

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("undo");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    for (Path path : List.of(folder.resolve("main.xml"), folder.resolve("part.xml"), folder)) {
      Files.delete(path);
    }
  }

  @Property(tries = 80, seed = "9")
  void anyEditsUndoneGiveTheOriginalBytesAndRedoneTheEditedOnes(@ForAll long seed)
      throws IOException {
    var random = new Random(seed);
    var bench = new Bench(folder);
    Path part =
        bench.write(
            "part.xml",
            Bench.part(Bench.tree("Part", Bench.saying("a", "b")))
                .getBytes(StandardCharsets.UTF_16));
    Path main = bench.write("main.xml", random.nextBoolean() ? MAIN : MAIN.replace("\n", "\r\n"));
    byte[] mainBytes = Files.readAllBytes(main);
    byte[] partBytes = Files.readAllBytes(part);
    bench.open(main);
    int made = 0;
    for (int i = 0; i < 30; i++) {
      List<String> before = texts(bench);
      try {
        edit(bench, random);
        made += before.equals(texts(bench)) ? 0 : 1;
      } catch (InputException refused) {
        assertThat(texts(bench)).isEqualTo(before);
      }
    }
    assertThat(made).isPositive();
    stepToTheEnd(bench, false);
    List<String> edited = texts(bench);
    bench.disk.save();

    stepToTheEnd(bench, true);
    bench.disk.save();
    assertThat(main).hasBinaryContent(mainBytes);
    assertThat(part).hasBinaryContent(partBytes);
    stepToTheEnd(bench, false);
    assertThat(texts(bench)).isEqualTo(edited);
  }

  private static void edit(Bench bench, Random random) {
    List<Item> items = bench.editor.diagram().items();
    Item item = pick(items, random);
    bench.editor.select(
        random.nextInt(4) == 0 ? List.of(pick(items, random), item) : List.of(item));
    Choice choice = pick(Choice.all(bench.editor), random);
    Slot slot =
        random.nextBoolean()
            ? Slot.at(pick(items, random))
            : Slot.beside(pick(items, random), random.nextBoolean());
    String word = pick(WORDS, random);
    Edits edits = bench.edits;
    List<Runnable> all =
        List.of(
            () -> edits.add(choice, slot),
            () -> edits.paste(edits.copy(), slot),
            () -> edits.move(slot),
            () -> edits.shift(random.nextBoolean()),
            () -> edits.wrap(bench.choice(random.nextBoolean() ? "Repeat" : "Fallback")),
            () -> edits.retype(choice),
            () -> edits.set(item.node(), pick(List.of("name", "word", "_while"), random), word),
            () -> edits.setText(item.file(), item.file().text().replace("<Say", "<Say "), 1),
            () -> bench.renames.key(word, "k" + random.nextInt(99)),
            () -> bench.renames.tree("Part", word),
            () -> bench.trees.extract("T" + random.nextInt(99)),
            () -> bench.editor.fold(item, !item.isFolded()),
            () -> bench.editor.enter(item),
            () -> bench.workspace.step(random.nextBoolean()),
            bench.trees::inline,
            edits::delete,
            edits::duplicate,
            edits::promote,
            edits::demote,
            edits::unwrap,
            edits::toggleDisabled);
    pick(all, random).run();
  }

  private static void stepToTheEnd(Bench bench, boolean back) {
    while (bench.workspace.nextStep(back).isPresent()) {
      bench.workspace.step(back);
    }
  }

  private static List<String> texts(Bench bench) {
    return bench.editor.projects().all().stream()
        .flatMap(project -> project.files().stream())
        .map(OpenFile::text)
        .toList();
  }

  private static <T> T pick(List<T> among, Random random) {
    return among.get(random.nextInt(among.size()));
  }
}
