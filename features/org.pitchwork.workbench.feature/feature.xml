<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pitchwork.workbench.feature" label="Pitchwork workbench" version="1.0.0.qualifier" provider-name="Pitchwork">
  <description>The window: field, plots, replay, trees and hardware.</description>

  <plugin id="org.pitchwork.ui.field" version="0.0.0"/>
  <plugin id="org.pitchwork.ui.hardware" version="0.0.0"/>
  <plugin id="org.pitchwork.ui.session" version="0.0.0"/>
  <plugin id="org.pitchwork.ui.tree" version="0.0.0"/>
  <plugin id="org.pitchwork.ui.tree.model" version="0.0.0"/>
  <plugin id="org.pitchwork.ui.workbench" version="0.0.0"/>

  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
</feature>
