package org.pitchwork.serial.support;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.api.radio.Port;

/** Finds this computer's serial ports, without opening any. */
final class SerialPorts {
  private SerialPorts() {}

  static List<Port> list() {
    NativeLibrary.load();
    return Stream.of(SerialPort.getCommPorts())
        .map(port -> new Port(address(port), port.getDescriptivePortName()))
        .sorted(Comparator.comparing(Port::address))
        .toList();
  }

  static SerialPort find(String name) throws IOException {
    NativeLibrary.load();
    if (name.isBlank()) {
      throw new IOException("set 'port' to the radio's serial port; " + choices());
    }
    // For a missing some/folder/name, jSerialComm would open /dev/name: another device.
    if (name.contains("/") && !new File(name).exists()) {
      throw missing(name);
    }
    try {
      return SerialPort.getCommPort(name);
    } catch (SerialPortInvalidPortException e) {
      throw missing(name);
    }
  }

  private static IOException missing(String name) {
    return new IOException("the port " + name + " is not there; plug it in; " + choices());
  }

  private static String choices() {
    List<Port> ports = list();
    return ports.isEmpty()
        ? "no serial port was found"
        : ports.stream().map(Port::address).collect(Collectors.joining(", ", "found: ", ""));
  }

  private static String address(SerialPort port) {
    String path = port.getSystemPortPath();
    return path.startsWith("/") ? path : port.getSystemPortName();
  }
}
