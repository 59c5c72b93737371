package org.ambit.runner.policies;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An XML element of a plugin.xml, in one form whether it came from the extension registry or from a
 * jar.
 */
record ExtensionElement(
    String name, Map<String, String> attributes, List<ExtensionElement> children) {

  /** Reads a whole plugin.xml. */
  static ExtensionElement parse(InputStream xml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "50");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return of(builder.parse(xml).getDocumentElement());
    } catch (SAXException e) {
      String line = e instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
      throw new InputException(
          "plugin.xml" + line + ": " + e.getMessage() + " Correct it, and build the jar again.");
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static ExtensionElement of(Node element) {
    NamedNodeMap attributes = element.getAttributes();
    NodeList children = element.getChildNodes();
    return new ExtensionElement(
        element.getNodeName(),
        IntStream.range(0, attributes.getLength())
            .mapToObj(attributes::item)
            .collect(Collectors.toMap(Node::getNodeName, Node::getNodeValue)),
        IntStream.range(0, children.getLength())
            .mapToObj(children::item)
            .filter(child -> child.getNodeType() == Node.ELEMENT_NODE)
            .map(ExtensionElement::of)
            .toList());
  }

  String required(String attribute) {
    if (optional(attribute).isEmpty()) {
      throw new InputException(
          "<" + name + "> in plugin.xml lacks the attribute " + attribute + ". Add it.");
    }
    return optional(attribute);
  }

  /** The attribute's value with its white space collapsed, or an empty string if it is absent. */
  String optional(String attribute) {
    return attributes.getOrDefault(attribute, "").strip().replaceAll("\\s+", " ");
  }

  /**
   * Checks the element's name, and that it has only known attributes. A misspelt attribute would
   * otherwise be silently ignored.
   */
  void expect(String element, String... known) {
    if (!name.equals(element)) {
      throw new InputException(
          "plugin.xml has <" + name + "> where <" + element + "> belongs. Correct or remove it.");
    }
    for (String attribute : new TreeSet<>(attributes.keySet())) {
      if (!List.of(known).contains(attribute)) {
        throw new InputException(
            Text.format(
                "<%s> in plugin.xml has the unknown attribute %s. Use %s.",
                name, attribute, String.join(", ", known)));
      }
    }
  }
}
