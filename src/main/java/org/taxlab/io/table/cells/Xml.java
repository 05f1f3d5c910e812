package org.taxlab.io.table.cells;

import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.InputFile;
import org.taxlab.model.InvalidInputException;

/**
 * Walks through a part's elements. It goes by local names, so the strict and the transitional
 * namespaces of xlsx are all one to it.
 */
final class Xml {
  private static final int MAX_DEPTH = 100;

  private final XMLStreamReader reader;
  private int depth;

  Xml(byte[] content) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD these count only escapes such as &amp;, of which newer JDKs allow too few.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    // Given bad bytes, the parser would print a complaint of its own.
    reader = factory.createXMLStreamReader(new StringReader(decode(content)));
  }

  /** How deep the current element lies, to be passed to {@link #nextWithin}. */
  int depth() {
    return depth;
  }

  /** Moves to the next element, if there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0, null);
  }

  /** Moves to the next element inside the one at this depth, or else to that one's end. */
  boolean nextWithin(int parent) throws XMLStreamException {
    return nextWithin(parent, null);
  }

  /** Also collects the text that it passes. */
  boolean nextWithin(int parent, @Nullable StringBuilder text) throws XMLStreamException {
    while (depth >= parent && reader.hasNext()) {
      int event = reader.next();
      Workbooks.require(event != XMLStreamConstants.DTD);
      if (event == XMLStreamConstants.START_ELEMENT) {
        Workbooks.require(++depth <= MAX_DEPTH);
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (text != null && reader.isCharacters()) {
        text.append(reader.getText());
      }
    }
    return false;
  }

  String name() {
    return reader.getLocalName();
  }

  /** The attribute's value, or empty. */
  String attribute(String name) {
    return Objects.toString(reader.getAttributeValue(null, name), "");
  }

  int number(String attribute, int otherwise) {
    String value = attribute(attribute);
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  boolean isSet(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  /** Moves to the end of the current element, and gives all text in it. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int element = depth;
    while (nextWithin(element, text)) {
      // The text of inner elements counts too.
    }
    return text.toString();
  }

  private static String decode(byte[] content) {
    try {
      return InputFile.text(content, "");
    } catch (InvalidInputException notText) {
      throw new IllegalArgumentException(notText);
    }
  }
}
