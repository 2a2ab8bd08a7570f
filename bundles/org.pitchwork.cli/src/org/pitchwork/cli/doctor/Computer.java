package org.pitchwork.cli.doctor;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.runtime.plugins.Plugins;

/** Checks what Pitchwork needs of this computer. */
final class Computer {
  private static final String GTK = "libgtk-3.so.0";

  private Computer() {}

  static Finding java() {
    return Finding.ok("java", Runtime.version() + " in " + System.getProperty("java.home"));
  }

  /** Only Linux can lack what the workbench needs. */
  static Finding display() {
    if (!System.getProperty("os.name").equals("Linux")) {
      return Finding.ok("display", "the system's own");
    }
    if (libraryFolders().noneMatch(folder -> new File(folder, GTK).exists())) {
      return Finding.note(
          "display", "the workbench needs GTK 3; on Debian: sudo apt-get install libgtk-3-0");
    }
    return Stream.of("WAYLAND_DISPLAY", "DISPLAY")
        .map(System::getenv)
        .filter(name -> name != null && !name.isEmpty())
        .findFirst()
        .map(name -> Finding.ok("display", "GTK 3 on " + name))
        .orElse(
            Finding.note(
                "display",
                "DISPLAY is not set, so the workbench cannot open; over SSH, use ssh -X"));
  }

  /** Opens no port, since opening one resets some base stations. */
  static List<Finding> serialPorts(Plugins plugins) {
    var addresses = new TreeSet<String>();
    for (RadioTransportFactory radio : plugins.all(RadioTransportFactory.class)) {
      radio.ports().forEach(port -> addresses.add(port.address()));
    }
    var findings = new ArrayList<Finding>();
    for (String address : addresses) {
      var device = new File(address);
      findings.add(
          !device.exists() || (device.canRead() && device.canWrite())
              ? Finding.ok("serial", address)
              : Finding.note(
                  "serial",
                  "no permission for "
                      + address
                      + "; join its group, as in: sudo usermod -aG dialout $USER"));
    }
    return findings.isEmpty()
        ? List.of(Finding.note("serial", "no port; only a serial radio needs one"))
        : findings;
  }

  private static Stream<String> libraryFolders() {
    String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
    return Stream.concat(
        Stream.of(System.getProperty("java.library.path").split(File.pathSeparator, -1)),
        Stream.of("/usr/lib", "/usr/lib64", "/usr/lib/" + machine + "-linux-gnu"));
  }
}
