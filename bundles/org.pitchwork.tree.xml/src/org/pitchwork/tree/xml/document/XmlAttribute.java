package org.pitchwork.tree.xml.document;

/**
 * One attribute. Offsets are into the document's text.
 *
 * @param value with its entities decoded
 * @param start where the name starts
 * @param valueStart just after the opening quote
 * @param valueEnd at the closing quote
 */
public record XmlAttribute(
    String name, String value, int line, int start, int valueStart, int valueEnd) {}
