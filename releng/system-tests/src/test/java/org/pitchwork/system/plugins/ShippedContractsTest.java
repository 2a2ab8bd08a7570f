package org.pitchwork.system.plugins;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pitchwork.api.stage.LinkFactory;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.system.Stack;
import org.pitchwork.testkit.Contracts;
import org.pitchwork.testkit.FakeContext;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/** The product's own plugins keep the contracts that the test kit holds others to. */
class ShippedContractsTest {
  @TestFactory
  Stream<DynamicTest> everyPluginThatNeedsNoLink() {
    return ClasspathPlugins.load().stream()
        .filter(plugin -> !(plugin instanceof LinkFactory<?>))
        .map(
            plugin ->
                DynamicTest.dynamicTest(
                    plugin.getClass().getSimpleName(), () -> Contracts.verify(plugin)));
  }

  @Test
  void theLeaguesLinks() throws IOException {
    Plugins plugins = Stack.plugins();
    String address;
    try (var socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + socket.getLocalPort();
      verify(plugins.require(Slot.RADIO, "ssl-sim"), address);
      verify(plugins.require(Slot.RADIO, "grsim"), address);
    }
    verify(plugins.require(Slot.VISION, "udp"), address);
    verify(plugins.require(Slot.REFEREE, "udp"), address);
    verify(plugins.require(Slot.REFEREE, "fixed"), "halt");
  }

  private static void verify(Plugin link, String address) {
    Contracts.verify(link, () -> new FakeContext().set(((LinkFactory<?>) link).address(), address));
  }
}
