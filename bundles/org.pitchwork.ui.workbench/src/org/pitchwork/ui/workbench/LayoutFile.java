package org.pitchwork.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.e4.ui.internal.workbench.E4XMIResource;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.document.AtomicSave;
import org.pitchwork.ui.session.Journal;
import org.pitchwork.ui.session.StoredValues;

/**
 * Keeps the perspectives between starts, in e4's own format. The name carries our version of it.
 */
final class LayoutFile {
  private final Path file;
  private final EModelService models;

  LayoutFile(Path folder, EModelService models) {
    file = folder.resolve("layout-1.xmi");
    this.models = models;
  }

  /** Returns the perspectives that were saved; none if the file is missing or damaged. */
  List<MPerspective> read(Journal journal) {
    if (!Files.exists(file)) {
      return List.of();
    }
    var resource = new E4XMIResource();
    try (InputStream in = Files.newInputStream(file)) {
      resource.load(in, Map.of());
      return resource.getContents().stream()
          .map(saved -> LayoutCopy.of((MPerspective) saved, models))
          .toList();
    } catch (IOException | RuntimeException e) {
      StoredValues.setAside(file, new InputException(file.toString(), 0, "is damaged"), journal);
      return List.of();
    }
  }

  void write(List<MPerspective> perspectives) {
    var resource = new E4XMIResource();
    perspectives.forEach(page -> resource.getContents().add((EObject) LayoutCopy.of(page, models)));
    var text = new StringWriter();
    try {
      resource.save(text, Map.of(XMLResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
    AtomicSave.save(file, TextFile.of(file.toString(), text.toString()));
  }
}
