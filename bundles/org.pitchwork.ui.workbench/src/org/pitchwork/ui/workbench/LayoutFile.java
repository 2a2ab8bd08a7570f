package org.pitchwork.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.e4.ui.internal.workbench.E4XMIResource;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.document.AtomicSave;

/**
 * Keeps the perspectives between starts, in e4's own format. The name carries our version of it.
 */
final class LayoutFile {
  private final Path file;

  LayoutFile(Path folder) {
    file = folder.resolve("layout-1.xmi");
  }

  /** Returns the perspectives that were saved; none if the file is missing or damaged. */
  List<MPerspective> read() {
    var resource = new E4XMIResource();
    try (InputStream in = Files.newInputStream(file)) {
      resource.load(in, Map.of());
    } catch (IOException | RuntimeException e) {
      return List.of();
    }
    List<MPerspective> saved =
        resource.getContents().stream()
            .filter(MPerspective.class::isInstance)
            .map(MPerspective.class::cast)
            .toList();
    resource.getContents().clear();
    return saved;
  }

  void write(List<MPerspective> perspectives, EModelService models) {
    var resource = new E4XMIResource();
    for (MPerspective perspective : perspectives) {
      EObject copy = EcoreUtil.copy((EObject) perspective);
      // A view that fills the window for now has put the others away, outside the perspective.
      for (MUIElement element : models.findElements((MPerspective) copy, null, MUIElement.class)) {
        element
            .getTags()
            .removeAll(
                List.of(
                    IPresentationEngine.MAXIMIZED,
                    IPresentationEngine.MINIMIZED,
                    IPresentationEngine.MINIMIZED_BY_ZOOM));
        element.setVisible(true);
      }
      resource.getContents().add(copy);
    }
    var text = new StringWriter();
    try {
      resource.save(text, Map.of(org.eclipse.emf.ecore.xmi.XMLResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
    AtomicSave.save(file, TextFile.of(file.toString(), text.toString()));
  }
}
